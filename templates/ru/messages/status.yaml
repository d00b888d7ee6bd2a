pass: соответствует
conditional: соответствует при условиях
incomplete: оценка неполная
fail: не соответствует
reached: '{{status}}{{#if measure}}, нужны измерения{{/if}}'
line_failure: 'превышение: {{text}}'
line_gap: 'не хватает данных: {{text}}. {{fix}}'
line_condition: 'условие: {{text}}'
time_any: более 24 ч
time_hours: '{{value}} ч'
time_minutes: '{{value}} мин'
level_pfd: '{{pfd}} мкВт/см²{{#if byEnvelope}} по верхней оценке{{/if}}{{#if byMeasurement}} по измерениям{{/if}}'
level_ratio: '{{ratio}} ПДУ{{#if byEnvelope}} по верхней оценке{{/if}}{{#if byMeasurement}} по измерениям{{/if}}'
at_roof: на кровле «{{id}}»
at_closed: на ограждённом участке кровли «{{id}}»
at_facade: на фасаде здания «{{id}}»
at_indoors: в помещениях здания «{{id}}»
at_ground: на территории
at_point: в контрольной точке {{id}}

failure_public_limit: '{{where}} превышен ПДУ для населения: уровень достигает {{level}} на отметке {{z}} м'
failure_staff_time: '{{where}} превышен ПДУ для персонала: уровень достигает {{level}}{{#unless pfd}} для населения{{/unless}}, что допускает не более {{time}} за смену вместо {{stay}} ч'
failure_staff_ceiling: '{{where}} превышен максимальный ПДУ для персонала: уровень достигает {{level}}{{#unless pfd}} для населения{{/unless}} на отметке {{z}} м'

condition_staff_only: на кровлю «{{id}}» выходит только персонал, не более {{stay}} ч за смену; уровень на ней — до {{level}}
measure_staff_only: Держать выходы на кровлю «{{id}}» запертыми и вывесить на них знаки, предупреждающие об электромагнитном поле. Персонал ПРТО допускать не более чем на {{stay}} ч за смену, остальных — только при отключённых передатчиках
condition_closed_roof: доступ на кровлю «{{id}}» исключён; уровень над ней — до {{level}}
measure_closed_roof: Исключить выход на кровлю «{{id}}» при включённых передатчиках; на время любых работ на ней передатчики отключать
condition_closed_area: на ограждённый участок кровли «{{id}}» никто не заходит; уровень на нём — до {{level}}
measure_closed_area: Оградить закрытые участки кровли «{{id}}» и вывесить на ограждении предупреждающие знаки; заходить за него только при отключённых передатчиках
condition_technical_building: в техническом сооружении «{{id}}» и у его стен не находятся люди; уровень там — до {{level}}
measure_technical_building: Не устраивать рабочих мест в техническом сооружении «{{id}}»; работы в нём и на его стенах выполнять при отключённых передатчиках
condition_staff_point: в контрольной точке {{id}} бывает только персонал, не более {{stay}} ч за смену; уровень в ней — {{level}}, выше ПДУ для населения
measure_staff_point: Исключить доступ населения к контрольной точке {{id}}; персонал допускать не более чем на {{stay}} ч за смену
condition_roof_loss: перекрытие здания «{{building}}» ослабляет поле не менее чем на {{needed_db}} дБ; без этого в помещениях {{#if own}}под ним{{else}}здания «{{id}}»{{/if}} уровень достигает {{level}}
measure_roof_loss: До ввода в эксплуатацию подтвердить измерением в помещениях здания «{{id}}» на отметке {{z}} м или данными о конструкции, что перекрытие {{#unless own}}здания «{{building}}» {{/unless}}ослабляет поле не менее чем на {{needed_db}} дБ
condition_wall_loss: '{{#if several}}глухие стены № {{walls}} здания «{{building}}» не имеют окон и ослабляют{{else}}глухая стена № {{walls}} здания «{{building}}» не имеет окон и ослабляет{{/if}} поле не менее чем на {{needed_db}} дБ; без этого в помещениях {{#unless own}}здания «{{id}}» {{/unless}}уровень достигает {{level}}'
measure_wall_loss: До ввода в эксплуатацию подтвердить измерением в помещениях здания «{{id}}» на отметке {{z}} м или данными о конструкции, что {{#if several}}стены № {{walls}} ослабляют{{else}}стена № {{walls}} ослабляет{{/if}} поле не менее чем на {{needed_db}} дБ; окон и балконов там не устраивать
condition_measurement: соблюдение ПДУ{{#if stay}} для персонала{{/if}} {{where}} должно быть подтверждено измерениями; уровень там — до {{level}}
measure_measurement: 'Выполнить измерения {{where}}. До них {{#if stay}}{{#if hours}}допускать туда персонал не более чем на {{time}} за смену{{else}}работать там только при отключённых передатчиках{{/if}}{{else}}не включать передатчики, если там могут находиться люди{{/if}}'

gap_no_buildings: здания не заданы, и не указано, что поблизости их нет
fix_no_buildings: Опишите здания в разделе buildings, а если их нет, укажите в site.surveyed_radius_m радиус, в котором это проверено
gap_zone_beyond_survey: зона ограничения застройки простирается на {{length}} м, а застройка обследована лишь в радиусе {{radius}} м
fix_zone_beyond_survey: Добавьте в buildings здания на расстоянии до {{length}} м и увеличьте site.surveyed_radius_m
gap_roof_not_described: не описано здание, на котором стоит антенна {{id}}{{#if height}} (кровля на высоте {{height}} м){{/if}}
fix_roof_not_described: 'Добавьте его в buildings. Если оно уже есть, проверьте position или назовите его в ключе roof; для отдельной опоры укажите support: tower или pole'
gap_roof_ambiguous: антенна {{id}} стоит на границе кровель «{{higher}}» и «{{lower}}», и неясно, от какой отсчитана её высота
fix_roof_ambiguous: 'Укажите у антенны roof: {{lower}} или roof: {{higher}}'
gap_unconfirmed: 'не подтверждено: {{text}}'
fix_unconfirmed: Проверьте это и удалите запись из списка unconfirmed
gap_point_outdoors: для точки {{id}} учтено ослабление {{loss}} дБ, но здание вокруг неё не описано
fix_point_outdoors: Добавьте его в buildings или уберите attenuation_db
gap_doubtful_gain: усиление антенны {{id}} может быть занижено ({{remark}})
fix_doubtful_gain: 'Исправьте его по паспорту или, если оно верно, добавьте антенне confirmed: [gain]'
gap_doubtful_loss: потери в тракте антенны {{id}} могут быть завышены ({{loss}} дБ)
fix_doubtful_loss: 'Исправьте их или, если они верны, добавьте антенне confirmed: [loss]'
gap_doubtful_frequency: частота антенны {{id}} может быть задана в ГГц ({{remark}})
fix_doubtful_frequency: 'Исправьте frequency_mhz или, если частота верна, добавьте антенне confirmed: [frequency]'
gap_doubtful_pattern: 'диаграмма антенны {{id}} вызывает сомнение: {{remark}}'
fix_doubtful_pattern: 'Исправьте её по паспорту или, если она верна, добавьте антенне confirmed: [pattern]'

step_fence: '{{#if whole}}закрыть кровлю «{{id}}» для всех{{else}}оградить {{area}} м² кровли «{{id}}»{{/if}}'
step_access: допускать на кровлю «{{id}}» только персонал, не более {{time}} за смену
step_power: снизить мощность {{antennas}} на {{change}} дБ
step_height: поднять {{antennas}} на {{change}} м
step_tilt: '{{#if negative}}уменьшить{{else}}увеличить{{/if}} механический наклон {{antennas}} на {{change}}°'
step_azimuth: повернуть {{antennas}} на {{change}}° {{#if negative}}против часовой стрелки{{else}}по часовой стрелке{{/if}}
gap_tilt_without_azimuth: 'антенна {{id}} наклонена, но не указано, в какую сторону'
fix_tilt_without_azimuth: 'Укажите у неё azimuth_deg'
level_field: '{{field}} В/м (сумма отношений к ПДУ {{ratio}}){{#if byEnvelope}} по верхней оценке{{/if}}{{#if byMeasurement}} по измерениям{{/if}}'
gap_zone_beyond_terrain: 'зона ограничения застройки выходит за пределы заданного рельефа, где земля принята ровной'
fix_zone_beyond_terrain: 'Добавьте в terrain отметки так, чтобы они окружали всю зону'
condition_duty_factor: 'антенна {{id}} излучает не более {{percent}} % времени'
measure_duty_factor: 'Не допускать, чтобы доля времени излучения антенны {{id}} превышала {{percent}} %; перед изменением настроек кадра повторить расчёт'
gap_height_assumed: 'высота здания «{{id}}» ({{height}} м) принята оценочно, а над ним проходит зона ограничения застройки: {{#if safe_height_m}}по методике ПДУ соблюдается при высоте до {{safe_height_m}} м{{else}}ПДУ может быть превышен при любой высоте{{/if}}'
fix_height_assumed: 'Уточните высоту, впишите её в height_m и удалите height_assumed'
gap_ground_differs: 'здание «{{id}}» стоит на отметке {{ground}} м, а рельеф под ним достигает {{terrain}} м'
fix_ground_differs: 'Исправьте его ground_m или рельеф в этом месте; система высот должна быть общей'
gap_no_terrain: 'здания стоят на разных отметках, а рельеф между ними не задан'
fix_no_terrain: 'Задайте высотные отметки в разделе terrain'
gap_ground_ambiguous: 'высота настенной антенны {{id}} отсчитана от отметки здания {{ground}} м, а земля под ней находится на отметке {{terrain}} м'
fix_ground_ambiguous: 'Задайте height_m от отметки здания и назовите это здание у антенны в ключе roof'
failure_measured: '{{where}} превышен ПДУ для {{#if staff}}персонала{{else}}населения{{/if}}: в точке {{point}} на отметке {{z}} м уровень при полной мощности — {{level}}'
condition_remeasure: 'соблюдение ПДУ в точке {{id}} должно быть подтверждено новыми измерениями; до изменения антенн в ней было измерено {{level}}'
measure_remeasure: 'Повторить измерения в точке {{id}}. До них не включать передатчики, если там могут находиться люди'
gap_calibration_expired: 'измерения по протоколу{{#if id}} № {{id}}{{/if}} выполнены прибором, срок поверки которого истёк {{date}}'
fix_calibration_expired: 'Если срок указан неверно, исправьте calibrated_until; иначе повторите измерения и удалите этот протокол из measurements'
gap_protocol_incomplete: 'для протокола{{#if id}} № {{id}}{{/if}} не указаны дата, срок поверки прибора или мощность во время измерений'
fix_protocol_incomplete: 'Укажите в разделе measurements: {{keys}}'
gap_reading_in_air: 'в точке {{id}} измерено {{level}}, но на отметке {{z}} м там нет ни кровли, ни фасада, ни земли'
fix_reading_in_air: 'Проверьте её position и height_m или опишите здание в этом месте'
