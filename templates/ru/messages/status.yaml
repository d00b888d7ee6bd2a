pass: соответствует
conditional: соответствует при условиях
incomplete: оценка неполная
fail: не соответствует
reached: '{{status}}{{#if measure}}, нужны измерения{{/if}}'
line_failure: 'превышение: {{text}}{{#if fix}}. {{fix}}{{/if}}'
line_gap: 'не хватает данных: {{text}}. {{fix}}'
line_condition: 'условие: {{text}}. {{fix}}'
line_programme: 'измерения: {{text}}'
programme_places: 'при пробном включении {{places}}{{#if more}} и в других местах (ещё {{more}}){{/if}}'
programme_meanwhile: 'До измерений {{where}} {{#if keepOff}}не должно быть посторонних{{else}}{{#if hours}}персонал работает не более {{time}} за смену{{else}}работают только при отключённых передатчиках{{/if}}{{/if}}{{#if ordered}}; по их результатам время работы уточняют{{/if}}'
programme_condition: 'соблюдение ПДУ должно быть подтверждено измерениями {{places}}'
programme_measure: 'Выполнить измерения {{places}}'
time_any: более 24 ч
time_hours: '{{value}} ч'
time_minutes: '{{value}} мин'
level_pfd: '{{pfd}} мкВт/см²{{#if byEnvelope}} по верхней оценке{{/if}}{{#if byMeasurement}} по измерениям{{/if}}'
level_ratio: '{{ratio}} ПДУ{{#if byEnvelope}} по верхней оценке{{/if}}{{#if byMeasurement}} по измерениям{{/if}}'
at_roof: на кровле «{{id}}»
at_closed: на ограждённом участке кровли «{{id}}»
at_facade: на фасаде здания «{{id}}»
at_indoors: в помещениях здания «{{id}}»
at_attic: 'на чердаке здания «{{id}}»'
at_ground: на территории
at_point: в контрольной точке {{id}}
blind_area: 'стена № {{wall}}{{#if from}} от {{from}}{{/if}}{{#if to}} до {{to}}{{/if}}{{#if along}} м от её первого угла{{/if}}{{#if upright}}, на высоте{{#if bottom}} от {{bottom}}{{/if}}{{#if top}} до {{top}}{{/if}} м{{/if}}'
areas_over_limit: 'Участки стен, на которых уровень может быть выше ПДУ: {{parts}}'

failure_public_limit: '{{where}} превышен ПДУ для населения: уровень достигает {{level}} на отметке {{z}} м{{#if byNearby}}; соседние станции превышают его там и без этого объекта{{/if}}'
failure_staff_time: '{{where}} превышен ПДУ для персонала: уровень достигает {{level}}{{#unless pfd}} для населения{{/unless}}, что допускает не более {{time}} за смену вместо {{stayTime}}{{#if byNearby}}; соседние станции превышают его там и без этого объекта{{/if}}'
failure_staff_ceiling: '{{where}} превышен максимальный ПДУ для персонала: уровень достигает {{level}}{{#unless pfd}} для населения{{/unless}} на отметке {{z}} м{{#if byNearby}}; соседние станции превышают его там и без этого объекта{{/if}}'

condition_staff_only: на кровлю «{{id}}» выходит только персонал, не более {{stayTime}} за смену{{#if stayByEnvelope}} (по верхней оценке){{/if}}{{#if stayByReadings}} (по измерениям с учётом погрешности){{/if}}{{#if stayAwaitsReadings}} и только после измерений{{/if}}; уровень на ней — до {{level}}
measure_staff_only: Держать выходы на кровлю «{{id}}» запертыми и вывесить на них знаки, предупреждающие об электромагнитном поле. Персонал ПРТО допускать {{#if stayAwaitsReadings}}после измерений и {{/if}}не более чем на {{stayTime}} за смену, остальных — только при отключённых передатчиках
condition_closed_roof: доступ на кровлю «{{id}}» исключён; уровень над ней — до {{level}}
measure_closed_roof: Исключить выход на кровлю «{{id}}» при включённых передатчиках; на время любых работ на ней передатчики отключать
condition_closed_area: на ограждённый участок кровли «{{id}}» никто не заходит; уровень на нём — до {{level}}
measure_closed_area: Оградить закрытые участки кровли «{{id}}» и вывесить на ограждении предупреждающие знаки; заходить за него только при отключённых передатчиках
condition_attic: 'на чердаке здания «{{id}}» никто не живёт и не работает; уровень в нём и на его фронтонах — до {{level}}'
measure_attic: 'Убедиться, что чердак здания «{{id}}» не используется, и не устраивать там жилых и рабочих помещений без нового расчёта; работы на нём выполнять при отключённых передатчиках'
condition_technical_building: в техническом сооружении «{{id}}» и у его стен не находятся люди; уровень достигает {{level}}
measure_technical_building: Не устраивать рабочих мест в техническом сооружении «{{id}}»; работы в нём и на его стенах выполнять при отключённых передатчиках
condition_staff_point: в контрольной точке {{id}} бывает только персонал, не более {{stayTime}} за смену{{#if stayByEnvelope}} (по верхней оценке){{/if}}{{#if stayByReadings}} (по измерениям с учётом погрешности){{/if}}{{#if stayAwaitsReadings}} и только после измерений{{/if}}; уровень в ней — {{level}}, выше ПДУ для населения
measure_staff_point: Исключить доступ населения к контрольной точке {{id}}; персонал допускать {{#if stayAwaitsReadings}}после измерений и {{/if}}не более чем на {{stayTime}} за смену
condition_roof_loss: '{{#if floor}}междуэтажное {{/if}}перекрытие здания «{{building}}» ослабляет поле не менее чем на {{needed_db}} дБ{{#if envelope_needed_db}} (по верхней оценке — на {{envelope_needed_db}} дБ){{/if}}; без этого в помещениях {{#if floor}}соседнего этажа{{else}}{{#if own}}под ним{{else}}здания «{{id}}»{{/if}}{{/if}} уровень достигает {{level}}'
measure_roof_loss: До ввода в эксплуатацию подтвердить измерением в помещениях здания «{{id}}» на отметке {{z}} м или данными о конструкции, что перекрытие {{#unless own}}здания «{{building}}» {{/unless}}ослабляет поле не менее чем на {{needed_db}} дБ{{#if envelope_needed_db}}. Если по данным о конструкции ослабление меньше {{envelope_needed_db}} дБ, измерение всё равно необходимо{{/if}}
condition_wall_loss: '{{#if partly}}глухие участки {{#if several}}стен{{else}}стены{{/if}} № {{walls}} здания «{{building}}» не имеют окон и ослабляют{{else}}{{#if several}}глухие стены № {{walls}} здания «{{building}}» не имеют окон и ослабляют{{else}}глухая стена № {{walls}} здания «{{building}}» не имеет окон и ослабляет{{/if}}{{/if}} поле не менее чем на {{needed_db}} дБ{{#if envelope_needed_db}} (по верхней оценке — на {{envelope_needed_db}} дБ){{/if}}; без этого в помещениях {{#unless own}}здания «{{id}}» {{/unless}}уровень достигает {{level}}'
measure_wall_loss: До ввода в эксплуатацию подтвердить измерением в помещениях здания «{{id}}» на отметке {{z}} м или данными о конструкции, что {{#if partly}}глухие участки {{#if several}}стен{{else}}стены{{/if}} № {{walls}} ослабляют{{else}}{{#if several}}стены № {{walls}} ослабляют{{else}}стена № {{walls}} ослабляет{{/if}}{{/if}} поле не менее чем на {{needed_db}} дБ; окон и балконов там не устраивать{{#if envelope_needed_db}}. Если по данным о конструкции ослабление меньше {{envelope_needed_db}} дБ, измерение всё равно необходимо{{/if}}
condition_measurement: соблюдение ПДУ{{#if stay}} для персонала{{/if}} {{where}} должно быть подтверждено измерениями; уровень достигает {{level}}
fact_staff_only: '{{#if ordered}}Если время работы на кровле известно, укажите его в stay_hours{{else}}Время взято из stay_hours; без этого ключа назначается допустимое{{/if}}'
fact_staff_point: 'Если там бывают и посторонние, укажите у точки limits: public'
fact_closed_roof: 'Если персонал туда выходит, укажите roof_access: restricted'
fact_closed_area: 'Если ограждения не будет, удалите closed_areas'
fact_attic: 'Если чердак жилой, укажите attic: inhabited'
fact_technical_building: 'Если там есть рабочие места, укажите use: industrial'
fact_duty_factor: 'Если оператор этого не гарантирует, удалите duty_factor; у радиолокатора задайте вместо него pulse'
fact_roof_structure: 'Укажите у здания «{{settledAt}}» конструкцию перекрытия, roof_structure: железобетон, металл, кирпич или дерево{{#if structureGivesDb}}. Даже железобетон даёт лишь {{structureGivesDb}} дБ, поэтому нужны измерения или подтверждённое ослабление в roof_loss_db{{/if}}'
fact_wall_structure: 'Укажите у здания «{{settledAt}}» материал глухих стен, wall_structure: железобетон, металл, кирпич или дерево{{#if structureGivesDb}}. Даже железобетон даёт лишь {{structureGivesDb}} дБ, поэтому нужны измерения или подтверждённое ослабление в wall_loss_db{{/if}}'
fact_roof_loss: 'Укажите конструкцию перекрытия в roof_structure'
fact_wall_loss: 'Укажите материал стен в wall_structure'
fact_blind_areas: 'Если на этих участках стен здания «{{settledAt}}» нет окон и балконов, добавьте их в blind_areas: [{{areas}}]'
fact_stay_hours: 'Если персоналу хватает {{time}} за смену, укажите это у здания «{{settledAt}}» в stay_hours или удалите этот ключ'
fact_eaves_m: 'Укажите у здания «{{settledAt}}» высоту карниза, eaves_m: крутая кровля не отражает'
fact_roof_access: 'Если выход на кровлю «{{settledAt}}» заперт, укажите roof_access: restricted'
fact_measurement: 'Условие снимут измерения в точках программы'
fact_remeasure: 'Условие снимет новый протокол{{#if unsure}}: с меньшей погрешностью или после снижения мощности{{/if}}'

gap_no_buildings: здания не заданы, и не указано, что поблизости их нет
fix_no_buildings: Опишите здания в разделе buildings, а если их нет, укажите в site.surveyed_radius_m радиус, в котором это проверено
gap_no_survey: 'не указано, в каких пределах обследована застройка, поэтому в зоне ограничения застройки могут оказаться неучтённые здания'
fix_no_survey: 'Опишите все здания в пределах зоны и укажите в site.surveyed_radius_m радиус, в котором это проверено, или импортируйте карту'
gap_zone_beyond_survey: 'зона ограничения застройки простирается на {{length}} м, а {{#if radius}}застройка обследована лишь в радиусе {{radius}} м{{else}}антенны стоят за пределами обследованной территории{{/if}}'
fix_zone_beyond_survey: 'Добавьте в buildings здания на расстоянии до {{length}} м от антенн и укажите этот радиус в site.surveyed_radius_m или импортируйте карту, которая охватывает зону{{#if climbs}}. Луч уходит вверх, поэтому может хватить предельной высоты застройки в site.building_height_limit_m{{/if}}'
gap_roof_not_described: не описано здание, на котором стоит антенна {{id}}{{#if height}} (кровля на высоте {{height}} м){{/if}}
fix_roof_not_described: 'Добавьте его в buildings. Если оно уже есть, проверьте position или назовите его в ключе roof; для отдельной опоры укажите support: tower или pole'
gap_host_height_differs: 'по карте высота здания «{{id}}» — {{height}} м, а по высотам стоящих на нём антенн ({{antennas}}) — {{implied}} м; возможно, антенны поставлены не на то здание'
fix_host_height_differs: 'Проверьте site.location и position антенн. Если здание то самое, исправьте его height_m или высоты антенн'
gap_roof_ambiguous: антенна {{id}} стоит на границе кровель «{{higher}}» и «{{lower}}», и неясно, от какой отсчитана её высота
fix_roof_ambiguous: 'Укажите у антенны roof: {{lower}} или roof: {{higher}}'
gap_height_on_pitched_roof: 'высота антенны {{id}} отсчитана от конька скатной кровли «{{building}}» ({{ridge}} м), а если антенна стоит на скате, она ниже'
fix_height_on_pitched_roof: 'Укажите у антенны также высоту от земли, height_m, или задайте у здания высоту карниза, eaves_m, и концы конька, ridge'
gap_unconfirmed: 'не подтверждено: {{text}}'
fix_unconfirmed: Проверьте это и удалите запись из списка unconfirmed
gap_point_outdoors: для точки {{id}} учтено ослабление {{loss}} дБ, но здание вокруг неё не описано
fix_point_outdoors: Добавьте его в buildings или уберите attenuation_db
gap_doubtful_gain: усиление антенны {{id}} может быть занижено ({{remark}})
fix_doubtful_gain: 'Исправьте его по паспорту или, если оно верно, добавьте антенне confirmed: [{{confirmation}}]'
gap_doubtful_loss: потери в тракте антенны {{id}} могут быть завышены ({{loss}} дБ)
fix_doubtful_loss: 'Исправьте их или, если они верны, добавьте антенне confirmed: [{{confirmation}}]'
gap_doubtful_frequency: частота антенны {{id}} может быть задана в ГГц ({{remark}})
fix_doubtful_frequency: 'Исправьте frequency_mhz или, если частота верна, добавьте антенне confirmed: [{{confirmation}}]'
gap_doubtful_pattern: 'диаграмма антенны {{id}} вызывает сомнение: {{remark}}'
fix_doubtful_pattern: '{{#if steered}}Задайте передатчику пределы сканирования по паспорту: scan_azimuth_deg и electrical_downtilt_deg в виде [от, до]. Если луч неподвижен, укажите scan_azimuth_deg: [0, 0]{{else}}Исправьте её по паспорту или, если она верна, добавьте антенне confirmed: [{{confirmation}}]{{/if}}'

step_fence: '{{#if whole}}полностью закрыть доступ на кровлю «{{id}}»{{else}}оградить {{area}} м² кровли «{{id}}»{{/if}}'
step_access: допускать на кровлю «{{id}}» только персонал, не более {{time}} за смену
step_power: 'снизить мощность {{antennas}} на {{change}} дБ{{#if off}}, что равносильно отключению{{/if}}'
step_height: поднять {{antennas}} на {{change}} м
step_tilt: 'установить механический наклон {{antennas}} {{tilts}}, то есть {{#if negative}}уменьшить{{else}}увеличить{{/if}} его на {{change}}°{{#if beamUp}} (луч будет направлен вверх, на {{beamUp}}° выше горизонта){{else}}{{#if leansUp}} (корпус будет наклонён вверх, луч — не выше горизонта){{/if}}{{/if}}'
step_azimuth: повернуть {{antennas}} на {{change}}° {{#if negative}}против часовой стрелки{{else}}по часовой стрелке{{/if}}
gap_tilt_without_azimuth: 'антенна {{id}} наклонена, но не указано, в какую сторону'
fix_tilt_without_azimuth: 'Укажите у неё azimuth_deg'
level_field: '{{field}} В/м (сумма отношений к ПДУ {{ratio}}){{#if byEnvelope}} по верхней оценке{{/if}}{{#if byMeasurement}} по измерениям{{/if}}'
gap_zone_beyond_terrain: 'зона ограничения застройки выходит за пределы заданного рельефа, где земля принята ровной'
fix_zone_beyond_terrain: 'Добавьте в terrain отметки так, чтобы они окружали всю зону'
condition_duty_factor: 'антенна {{id}} излучает не более {{percent}} % времени'
measure_duty_factor: 'Не допускать, чтобы доля времени излучения антенны {{id}} превышала {{percent}} %; перед изменением настроек кадра повторить расчёт'
gap_height_assumed: 'высота здания «{{id}}» ({{height}} м) принята оценочно, {{#if safe_height_m}}а ПДУ на нём заведомо, даже с отражением от его кровли, соблюдается при высоте до {{safe_height_m}} м{{else}}а ПДУ на нём может быть превышен при любой высоте{{/if}}'
fix_height_assumed: 'Уточните высоту, впишите её в height_m и удалите height_assumed или height_from_antennas'
gap_ground_differs: 'здание «{{id}}» стоит на отметке {{ground}} м, а рельеф под ним достигает {{terrain}} м'
fix_ground_differs: 'Исправьте его ground_m или рельеф в этом месте; система высот должна быть общей'
gap_no_terrain: 'здания стоят на разных отметках, а рельеф между ними не задан'
fix_no_terrain: 'Задайте высотные отметки в разделе terrain'
gap_ground_ambiguous: 'высота настенной антенны {{id}} отсчитана от отметки здания {{ground}} м, а земля под ней находится на отметке {{terrain}} м'
fix_ground_ambiguous: 'Задайте height_m от отметки здания и назовите это здание у антенны в ключе roof'
gap_host_on_slope: 'здание «{{id}}» с антеннами стоит на склоне (отметки земли от {{lowest}} до {{highest}} м), и неясно, от какой отметки отсчитаны высоты'
fix_host_on_slope: 'Укажите эту отметку у здания в ключе ground_m'
failure_measured: '{{where}} превышен ПДУ для {{#if staff}}персонала{{else}}населения{{/if}}: в точке {{point}} на отметке {{z}} м уровень {{#if rescaled}}в пересчёте на заявленную мощность{{else}}при полной мощности{{/if}} — {{level}}'
condition_remeasure: 'соблюдение ПДУ{{#if stay}} для персонала{{/if}} в точке {{id}} должно быть подтверждено новыми измерениями; {{#if unsure}}при полной мощности получено {{level}}, с учётом погрешности это выше ПДУ{{else}}{{#if rescaled}}прежнее измерение в пересчёте на заявленную мощность даёт{{else}}до изменения антенн в ней было измерено{{/if}} {{level}}{{/if}}'
measure_remeasure: 'Повторить измерения в точке {{id}}{{#if unsure}} с меньшей погрешностью или после снижения мощности{{/if}}. До них {{#if stay}}{{#if hours}}допускать туда персонал не более чем на {{time}} за смену{{else}}работать там только при отключённых передатчиках{{/if}}{{else}}включать передатчики только на время измерений или когда там нет людей{{/if}}'
gap_calibration_expired: 'измерения по протоколу{{#if id}} № {{id}}{{/if}} выполнены прибором, срок поверки которого истёк {{date}}'
fix_calibration_expired: 'Если срок указан неверно, исправьте calibrated_until; иначе повторите измерения и удалите этот протокол из measurements'
gap_protocol_incomplete: 'для протокола{{#if id}} № {{id}}{{/if}} не указаны дата, срок поверки прибора или мощность во время измерений'
fix_protocol_incomplete: 'Укажите в разделе measurements: {{keys}}'
gap_reading_in_air: 'в точке {{id}} измерено {{level}}, но на отметке {{z}} м там нет ни кровли, ни фасада, ни земли'
fix_reading_in_air: 'Проверьте её position и height_m или опишите здание в этом месте'
gap_too_low_for_storeys: 'высота здания «{{id}}» ({{height}} м) слишком мала для его этажности ({{storeys}})'
fix_too_low_for_storeys: 'Исправьте height_m или storeys'
gap_mast_too_high: 'антенна {{id}} стоит на {{height}} м выше кровли, а таких мачт на кровлях не бывает'
fix_mast_too_high: 'Исправьте её высоту, а если это башня, укажите support: tower'
condition_rotating: 'антенна {{id}} излучает только при вращении: к ней применён ПДУ для вращающихся антенн'
measure_rotating: 'Отключать передатчики антенны {{id}} при её остановке'
fact_rotating: 'Если она излучает и неподвижной, замените rotating на pointing с азимутами от 0 до 360'
condition_height_limit: 'за пределами обследованной территории нет и не будет зданий выше {{height}} м'
measure_height_limit: 'Выполнить расчёт заново, если в окрестности разрешат строить выше {{height}} м'
fact_height_limit: 'Сверьте site.building_height_limit_m с правилами землепользования и застройки'
fact_floor_loss_db: 'Укажите ослабление междуэтажного перекрытия в floor_loss_db и проверьте отметку пола следующего этажа floor_above_m'
gap_nearby_differs: 'здание «{{id}}» описано здесь и в файле станции {{station}} по-разному: высота {{height}} и {{theirs}} м, контуры расходятся на {{apart}} м'
fix_nearby_differs: 'Приведите height_m и контур этого здания в двух файлах к одним значениям и проверьте site.location'
gap_nearby_level: 'рельеф не доходит до станции {{station}}, поэтому высота её антенн относительно этого объекта не известна'
fix_nearby_level: 'Добавьте в terrain высотные отметки вокруг этой станции'
gap_nearby_in_doubt: 'исходные данные соседней станции {{station}} не уточнены, и её поле может быть выше расчётного'
fix_nearby_in_doubt: 'Откройте {{file}} и ответьте на замечания к его антеннам'
gap_nearby_building: 'в исходных данных нет здания, которое описано у станции {{station}} как {{building}}; на нём ПДУ был бы превышен'
fix_nearby_building: 'Добавьте это здание в buildings'
