title: Материалы для санитарно-эпидемиологической экспертизы размещения передающего радиотехнического объекта
page_before: 'Лист '
page_between: ' из '
table: Таблица {{number}} —
table_continued: Продолжение таблицы {{number}}
figure: Рисунок {{number}} —
annex: Приложение {{letter}}.
annex_letters: АБВГДЕЖИКЛМНПРСТУФ
default_signatory: Расчёт выполнил
and_more: '{{names}} и ещё {{count}}'
warning_about: 'Антенна {{id}}: {{text}}'
warning_confirmed: '{{text}} Отметка исполнителя: проверено, верно.'
lat_north: '{{value}}° с. ш.'
lat_south: '{{value}}° ю. ш.'
lon_east: '{{value}}° в. д.'
lon_west: '{{value}}° з. д.'
works_new: новое строительство
works_reconstruction: реконструкция
use_residential: жилое
use_public: общественное
use_industrial: производственное
use_technical: техническое
use_garages: 'гаражи'
use_garage: 'гараж'
use_shed: 'хозяйственное'
use_hut: 'хозяйственное'
use_barn: 'хозяйственное'
use_kiosk: 'киоск'
use_roof: 'навес'
use_carport: 'навес'
use_greenhouse: 'теплица'
use_service: 'служебное'
use_guardhouse: 'служебное'
use_construction: 'строящееся'
use_parking: 'автостоянка'
use_pavilion: 'павильон'
use_ruins: 'руины'
access_public: свободный
access_restricted: только персонал
access_none: исключён
role_limits: предельно допустимые уровни
role_siting: требования к размещению радиотехнических объектов
role_zones: определения санитарно-защитной зоны и зоны ограничения застройки
role_method: методические указания по определению уровней поля
role_dishes: методические указания для апертурных антенн
level_pfd: '{{value}} мкВт/см²'
level_field: '{{value}} В/м'
level_ratio: '{{value}} ПДУ'
exposure_pfd: '{{value}} (мкВт/см²)·ч'
exposure_field: '{{value}} (В/м)²·ч'
metres: '{{value}} м'
time_none: не допускается
time_any: без ограничения
time_hours: '{{value}} ч'
time_minutes: '{{value}} мин'
status_pass: в норме
status_fail: превышение
status_not_judged: не оценивается
place_roof: кровля здания {{name}}
place_facade: фасад здания {{name}}
place_ground: территория
place_point: контрольная точка {{name}}
ray_direct: пр.
ray_image: отр.
ray_diffracted: дифр.
pattern_file: файл {{file}}
pattern_dish: зеркало диаметром {{diameter}} м
pattern_vertical_dipole: вибратор
pattern_vertical_array: решётка
pattern_vertical_line: 'по вертикали — линейный излучатель'
pattern_vertical_table: оцифрованный график
pattern_horizontal_omni: круговая
pattern_horizontal_sector: 'по горизонтали — секторная'
pattern_horizontal_table: по азимуту — оцифрованный график
cut_horizontal: Горизонтальная плоскость, дБ
cut_vertical: Вертикальная плоскость, дБ
cut_dish_far: В дальней зоне, дБ
cut_dish_near: На расстоянии {{distance}} м, дБ
north: С
scale: Масштаб 1:{{scale}}
scale_short: М 1:{{scale}}
axes_plan: Координаты в метрах.
axes_section: Расстояние от антенны и высота в метрах.
axis_pfd: ППЭ, мкВт/см²
axis_ratio: Доли ПДУ
axis_distance: Расстояние от антенны по азимуту, м
axis_over_roof: '2 м над уровнем кровли'
axis_over_ground: '2 м над землёй'
legend_antenna: антенна и её азимут
legend_maximum: максимум
legend_public: ПДУ для населения
legend_staff: ПДУ для персонала
legend_ceiling: максимальный ПДУ для персонала
part_roof: кровля
part_facade: фасад
worst_roof: Кровля здания {{id}}
worst_facade: Фасад здания {{id}}
legend_building: здание и его высота
legend_footprint: ЗОЗ в плане
legend_protection: СЗЗ
legend_point: контрольная точка
legend_above: выше ПДУ для населения
legend_above_on_roof: 'выше ПДУ для населения на высоте 0,5–2 м'
legend_cut: здание в плоскости сечения
legend_lower: здание ниже плоскости сечения
section_length: до {{value}} м
section_lowest: с высоты {{value}} м
status_measure: нужны измерения
measurement_point: И{{number}}
legend_measure: точка измерений
legend_envelope_public: ПДУ для населения превышен только по верхней оценке
legend_envelope_staff: ПДУ для персонала превышен только по верхней оценке
pattern_mirrored: зеркальная
pattern_worst_case: худший случай
patterns_title: Диаграммы направленности
frame_changes: Изм.|Лист|№ докум.|Подп.|Дата
frame_sheets: Стадия|Лист|Листов
corner: ({{x}}; {{y}})
banner_incomplete: 'ОЦЕНКА НЕПОЛНАЯ: документ не подтверждает безопасность объекта'
status_conditional: при условии
place_closed: ограждённый участок кровли здания {{name}}
place_indoors: помещения здания {{name}}
part_closed: ограждённый участок
part_indoors: помещения
worst_closed: Ограждённый участок кровли {{id}}
worst_indoors: Помещения здания {{id}}
place_attic: 'чердак здания {{name}}'
part_attic: 'чердак'
worst_attic: 'Чердак здания {{id}}'
legend_closed: закрытый участок
legend_body: ПДУ для населения на высоте 0,5–2 м
legend_worst: максимум на высоте 0,5–2 м
legend_fence: требуемое ограждение
level_field_ratio: '{{value}} В/м (сумма отношений к ПДУ {{ratio}})'
pattern_horizontal_steered: 'управляемый луч'
pattern_scan: 'огибающая при сканировании от {{from}}° до {{to}}°'
legend_contours: 'горизонтали через {{value}} м'
support_roof: 'на кровле'
support_wall: 'на стене'
support_tower: 'на башне'
support_pole: 'на опоре'
shape_pitched: 'скатная кровля с карнизом на высоте {{value}} м оценена вместе с чердаком'
shape_slopes: 'скатная кровля с карнизом на высоте {{value}} м оценена по фактическим скатам'
shape_attic_inhabited: 'мансарда оценена как помещения, её фронтоны — как фасады'
shape_attic_unused: 'чердак не используется'
shape_balconies: 'балконы с выносом {{value}} м оценены вместе с фасадами'
shape_courtyard: 'учтён внутренний двор'
shape_courtyards: 'учтены внутренние дворы'
quoted: '«{{text}}»'
at_height: 'На высоте {{value}} м'
legend_mast: 'антенна'
legend_slices: 'ЗОЗ, показанная горизонтальными сечениями'
legend_failing: 'здание, на котором превышен ПДУ'
compass: 'С СВ В ЮВ Ю ЮЗ З СЗ'
storey: 'Этаж'
legend_storey: 'перекрытие'
legend_blind: 'участок без окон'
corner_number: 'У{{number}}'
post_number: 'С{{number}}'
legend_corner: 'угол здания'
legend_post: 'стойка'
legend_sign: 'предупреждающий знак'
legend_above_staff: 'выше ПДУ для персонала'
barrier_closed: 'ограждение закрытого участка'
barrier_fence: 'требуемое ограждение'
tie: '{{along}} м от {{from}} {{direction}} {{towards}}{{across}}'
tie_towards: 'в сторону'
tie_away: 'в сторону, обратную'
tie_inwards: ', затем {{value}} м от стены внутрь'
tie_outwards: ', затем {{value}} м от стены наружу'
tie_corner: 'в углу {{from}}'
status_gap: 'не хватает данных'
sheet_buildings: 'Здания'
sheet_building_columns: 'Здание|Наименование|Назначение|Высота, м|Высота принята оценочно|Расстояние до антенн, м|Доступ на кровлю|ППЭ на кровле, мкВт/см²|ППЭ на фасаде, мкВт/см²|ППЭ в помещениях, мкВт/см²|Наибольшая доля ПДУ для населения|То же по верхней оценке|x, м|y, м|z, м|Оценка'
sheet_more_columns: 'Адрес|Этажей|Обозначение в файле'
yes: 'да'
detail_number: 'Узел {{number}}'
enclosed_closed: 'закрытый участок'
enclosed_fence: 'ограждаемый участок'
status_fail_measured: 'превышение по измерениям'
status_pass_measured: 'в норме по измерениям'
reading_within: 'в норме'
reading_unsure: 'не доказано'
reading_over: 'превышение'
reading_unproven: 'не зачтено'
reading_lapsed: 'утратило силу'
reading_rescaled_over: 'превышение в пересчёте'
reading_rescaled: 'в пересчёте на заявленную мощность'
reading_not_judged: 'не оценивается'
legend_measured: 'измерено, в пересчёте на полную мощность'
legend_sensitivity: 'ниже чувствительности прибора'
legend_uncertainty: 'погрешность'
legend_method: 'расчёт по методике'
legend_envelope: 'верхняя оценка'
tie_antenna: '{{value}} м от антенны {{id}} по азимуту {{azimuth}}°'
about_storey: ', примерно {{number}}-й этаж'
legend_staff_stay: 'ПДУ для персонала (без заданного времени работы — максимальный)'
structure_concrete: 'железобетон'
structure_metal: 'металл'
structure_brick: 'кирпич'
structure_wood: 'дерево'
numbered: '№ {{number}}'
site_number: 'объект {{id}}'
report_number: '№ {{number}}'
source_file: 'файла {{file}}'
by_envelope: '{{level}} по верхней оценке'
result_closed: 'доступ исключён'
result_staff: 'в норме для персонала'
result_shielded: 'в норме при ослаблении {{value}} дБ'
term_off: 'только при отключённых передатчиках'
term_time: 'не более {{time}} за смену'
term_until_measured: '{{term}}, а до измерений — {{meanwhile}}'
compass_names: 'Север|Северо-восток|Восток|Юго-восток|Юг|Юго-запад|Запад|Северо-запад'
zone_size: 'ЗОЗ {{length}} м, с {{lowest}} м'
legend_numbered: 'здание и его обозначение'
legend_building_guessed: 'здание и его высота; * — принята оценочно'
legend_street: 'улица'
legend_exit: 'выход на кровлю, место знака'
roof_exit: 'Выход'
legend_ridge: 'конёк'
status_unproven: 'не доказано'
shape_no_eaves: 'скатная кровля, высота карниза не задана, и помещения оценены до конька'
wall_faces: 'стена № {{number}} обращена на {{faces}}'
wall_faces_runs: 'стена № {{number}} обращена на {{faces}}, расстояния по ней отсчитаны в направлении на {{runs}}'
steps_and_more: '{{steps}} и др.'
step_to_height: '{{step}}, до высоты {{heights}} м от земли'
gap_guesses: 'не подтверждены допущения, принятые при вводе данных: {{guesses}}'
guess_unworded: 'часть параметров принята без источника'
gap_heights: 'высоты зданий {{ids}} приняты оценочно; если здания выше, они могут попасть в зону ограничения застройки'
gap_likewise: '{{text}}; то же относится к {{ids}}'
excess_public_limit: '{{place}}: {{level}}, выше ПДУ для населения'
excess_staff_time: '{{place}}: {{level}}, выше ПДУ для персонала при работе {{time}} за смену'
excess_staff_ceiling: '{{place}}: {{level}}, выше максимального ПДУ для персонала'
warning_about_several: 'Антенны {{id}}: {{text}}'
remark_uptilt: 'задан наклон вверх, угол места положительный'
remark_no_blind_walls: 'для здания «{{building}}» задано ослабление стенами, но глухие стены не указаны, и оно не учтено'
remark_gain_differs: 'в расчёте принято заданное усиление {{stated}} дБи, хотя в файле {{file}} указано {{found}} дБи'
remark_tilt_differs: 'диаграмма с наклоном {{found}}° повёрнута до заданного наклона {{stated}}°; боковые лепестки настоящей антенны могут быть выше'
title_draft: 'Проект приложения к санитарно-эпидемиологическому заключению'
title_signs: 'Предупреждающие знаки'
banner_draft: 'ПРОЕКТ: не является санитарно-эпидемиологическим заключением'
# Nothing prints these. They stay so that a copy of an earlier file is still accepted.
legend_doubted: 'выше ПДУ для населения только по верхней оценке'
legend_staff_envelope: 'ПДУ для персонала по верхней оценке'
barrier_temporary: 'ограждение до измерений'
barrier_public: 'ограждение от посторонних'
enclosed_temporary: 'участок, закрытый до измерений'
enclosed_public: 'участок только для персонала'
title_heights: 'Допустимая высота застройки'
legend_from: 'не менее {{from}} м'
legend_restricted: 'граница ограничений'
legend_from_to: '{{from}}–{{to}} м'
legend_no_building: 'строить нельзя'
legend_boundary: 'контур и точки границы зоны'
legend_antennas: 'антенны'
boundary_zoz: '{{from}}–{{to}} — контур ЗОЗ'
boundary_szz: '{{from}}–{{to}} — контур СЗЗ'
boundary_zoz_part: '{{from}}–{{to}} — отдельный участок ЗОЗ'
boundary_szz_part: '{{from}}–{{to}} — отдельный участок СЗЗ'
support_indoor: 'в помещении'
limit_rotating: '{{value}} (вращающиеся антенны)'
legend_nearby: 'антенна соседней станции'
place_storey_own: 'этаж с антеннами в здании {{name}}, отметка пола {{floor}} м'
place_storey_above: 'этажи здания {{name}} над этажом с отметкой {{floor}} м'
place_storey_below: 'этажи здания {{name}} ниже отметки {{floor}} м'
