heading: '{{id}}: редакция {{from}} → {{to}}'
inputs: 'Исходные данные: {{#if files}}{{files}}{{else}}без изменений{{/if}}'
results: Результаты:{{#unless changed}} без изменений{{/unless}}
line: '  {{subject}}: {{quantity}} {{before}} → {{after}}{{unit}}'
added: '  {{subject}}: добавлено'
removed: '  {{subject}}: удалено'
building: здание {{id}}
point: точка {{id}}
calculation: условия расчёта
site: общие сведения
result: объект в целом
ground: 'отметка земли'
territory: 'территория'
power: мощность
count: число передатчиков
frequency: частота
loss: потери
gain: усиление
electrical_tilt: электрический наклон
mechanical_tilt: механический наклон
pattern: диаграмма
modulation: модуляция
equipment: тип передатчика
model: тип
operator: оператор
position: координаты
height: высота
azimuth: азимут
length: длина
name: наименование
outline: контур
use: назначение
access: доступ на кровлю
stay: время пребывания
blind_walls: глухие стены
blind_areas: 'глухие участки стен'
attenuation: ослабление
field_factor: множитель K
reflection: отражение
shadow: тень
grid_step: шаг сетки
decide_by: основание решения
norms: нормы
address: адрес
owner: владелец
band: 'диапазон'
storeys: 'этажей'
roof_exit: 'выход на кровлю'
equipment_location: 'размещение аппаратуры'
other_transmitters: 'другие передатчики'
number: номер отчёта
organization: организация
language: язык
verdict: вывод
protection: требуется СЗЗ
roof_max: максимум на кровле
facade_max: максимум на фасадах
envelope: верхняя оценка на кровле
permitted: допустимое время
level: уровень
zone_length: протяжённость ЗОЗ
zone_lowest: нижняя граница ЗОЗ
yes: да
no: нет
unit_w: ' Вт'
unit_mhz: ' МГц'
unit_db: ' дБ'
unit_dbi: ' дБи'
unit_deg: '°'
unit_m: ' м'
unit_h: ' ч'
unit_pfd: ' мкВт/см²'
status: 'Вывод: {{status}}'
reason: '  {{#if new}}(новое) {{/if}}{{text}}'
reason_gone: '  (снято) {{text}}'
correction: 'Изменились правила: {{text}}'
building_pass: нет превышений
building_fail: превышение
roof_loss: ослабление перекрытием
wall_loss: ослабление глухими стенами
closed_areas: закрытые участки
limits: нормативы
surveyed_radius: радиус обследования
surveyed: 'обследованная территория'
scan: 'сектор сканирования'
duty: 'доля времени излучения'
courtyards: 'внутренние дворы'
eaves: 'высота карниза'
ridge: 'конёк'
attic: 'чердак'
balcony: 'вынос балконов'
terrain: 'рельеф'
support: 'опора'
height_assumed: 'высота оценочная'
protocol: 'протокол {{id}}'
reading: 'измерение {{id}} на высоте {{height}} м в протоколе {{protocol}}'
protocol_date: 'дата'
laboratory: 'лаборатория'
instrument: 'прибор'
calibrated_until: 'поверка до'
uncertainty: 'погрешность'
power_share: 'доля мощности'
lapsed: 'результаты'
readings_hold: 'действительны'
readings_lapsed: 'утратили силу'
measured: 'показание'
measured_field: 'показание в В/м'
floors: 'отметки пола и следующего этажа'
sweep: 'диапазон азимутов и наклонов'
floor_loss: 'ослабление междуэтажного перекрытия'
height_limit: 'предельная высота застройки'
nearby: 'соседние станции'
