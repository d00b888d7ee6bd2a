error: ошибка
warning: предупреждение
more_problems: 'Не показано сообщений: {{count}}.'
defect: 'Внутренняя ошибка prto: {{cause}}. Сообщите о ней разработчикам, приложив исходные файлы; подробности выводятся при PRTO_DEBUG=1.'
checked: '{{file}}: ошибок нет'
initialised: 'Создан файл {{file}}. Впишите в него свои данные и выполните: prto report "{{file}}" -o out'
written: 'Записано: {{files}}'
no_points: не заданы точки. Укажите --points ФАЙЛ.csv или --at x,y,z.
bad_point: '«{{text}}» — не три координаты. Напишите x,y,z в метрах с десятичной точкой, например -4,2.1,32.'
no_point_columns: нет строки заголовков со столбцами x_m, y_m и z_m. Добавьте её.
column_twice: столбец {{name}} встречается дважды. Оставьте один.
extra_cells: в строке больше ячеек, чем в заголовке. Если в числах десятичные запятые, разделяйте столбцы точкой с запятой.
bad_coordinate: '{{name}}: «{{text}}» — не координата. Укажите число в метрах.'
verdict_pass: в норме
verdict_fail: ПРЕВЫШЕНИЕ
site_incomplete: '{{id}}: ОЦЕНКА НЕПОЛНАЯ'
site_pass: '{{id}}: СООТВЕТСТВУЕТ нормативам'
site_conditional: '{{id}}: соответствует нормативам ТОЛЬКО ПРИ УСЛОВИЯХ'
reason: '  {{text}}'
places: 'По местам:'
site_fail: '{{id}}: НЕ СООТВЕТСТВУЕТ нормативам'
level: '{{#if field}}{{field}} В/м, {{/if}}{{pfd}} мкВт/см² ({{ratio}} ПДУ для населения) в точке ({{x}}; {{y}}; {{z}}){{#if body}}, ниже — до {{body}} на отметке {{bodyZ}} м{{/if}}, верхняя оценка {{envelope}}'
roof: '  кровля {{id}}{{#if restricted}} (только персонал){{/if}}: {{verdict}}, до {{level}}{{#if limited}}; время для персонала {{time}}, по верхней оценке {{envelopeTime}}{{/if}}'
ground: '  территория: {{verdict}}, до {{level}}; СЗЗ {{#unless required}}не {{/unless}}требуется'
no_location: 'для GeoJSON нужны географические координаты. Укажите site.location: { lat, lon } для точки x = 0, y = 0.'
far_origin: антенны находятся дальше 5 км от точки x = 0, y = 0, к которой относится site.location. Перенесите начало координат к объекту или используйте --dxf.
facade: '  фасад {{id}}: {{verdict}}, до {{level}}'
point: '  точка {{id}}{{#if restricted}} (только персонал){{/if}}: {{verdict}}, {{level}}'
fence: '    если оградить {{area}} м², вне ограждения время для персонала {{time}}, по верхней оценке {{envelopeTime}}. Для этого добавьте зданию closed_areas: {{outlines}}'
zone_overall: '  ЗОЗ по всем направлениям: {{#if lowest}}до {{length}} м, с высоты {{lowest}} м{{else}}нет{{/if}}'
zone: '  ЗОЗ {{id}}, азимут {{azimuth}}°: {{#if lowest}}{{length}} м, с высоты {{lowest}} м{{else}}нет{{/if}}'
margin: '  запас по мощности: {{margin}} дБ'
remedies: '{{#if any}}Способы устранения, каждый в отдельности, в порядке возрастания затрат:{{else}}Способ устранения не найден.{{/if}}'
remedy: '  {{number}}. {{steps}} → {{reached}}'
remedy_further: '     вариант без измерений: {{steps}} → {{status}}'
remedy_no_further: '     без измерений этим способом не обойтись'
doubt: '{{text}}. {{fix}}.'
verdict_measure: НУЖНЫ ИЗМЕРЕНИЯ
line: строка {{line}}
pattern: '{{file}}: {{format}}, «{{name}}», {{frequency_mhz}} МГц, {{gain_dbi}} дБи; наклон вниз {{downtilt_deg}}°; ширина {{horizontal_beamwidth_deg}}° × {{vertical_beamwidth_deg}}°; максимум на {{horizontal_peak_deg}}° по часовой стрелке (углы файла отсчитаны {{#if mirror}}против часовой стрелки{{else}}по часовой стрелке{{/if}} при взгляде сверху)'
model_heading: Модель антенны для библиотеки prto. Проверьте диапазоны и наклоны; длину антенны задаёт length_m.
library_entry: '{{name}}: {{band}} МГц, наклон {{tilt}}° — {{file}}'
no_patterns: не найдено ни одной пригодной диаграммы. Укажите папку с файлами изготовителя.
watching: '{{#if unsaved}}Отчёт НЕ ОБНОВЛЁН и будет записан, как только файл освободится. {{/if}}Ожидание изменений; выход — Ctrl+C.'
templates_copied: Шаблоны скопированы в {{folder}}. Оставьте те, что правите, и укажите --templates "{{folder}}".
more: '  и ещё {{count}}; все покажет --detail full'
stage_places: 'Оценка мест: {{done}} из {{total}}…'
stage_zones: 'Построение зон…'
stage_remedies: 'Подбор способов устранения превышений…'
stage_report: 'Подготовка отчёта…'
stage_plan: 'Подбор плана…'
stage_headroom: 'Запас мощности: {{done}} из {{total}}…'
text: '{{text}}'
no_heights_asked: 'укажите точку (--at x,y) или файл карты (-o карта.pdf).'
heights_kind: 'такой файл записать нельзя. Укажите расширение .pdf, .docx, .geojson, .dxf или .csv.'
beyond_terrain: 'Точка ({{x}}; {{y}}) лежит вне заданного рельефа: отметка земли взята с его края.'
heights_in_doubt: 'Часть исходных данных под сомнением, поэтому высоты предварительные. Их перечислит prto check "{{file}}".'
bad_spot: 'в {{name}} нужны x и y в метрах, например 40,25.'
spot_in_degrees: 'в --at нужны x и y в метрах, а это широта и долгота. Для этого места напишите --at {{spot}}.'
storey_own: '  {{id}}, этаж с антеннами (пол {{floor}} м): {{verdict}}, до {{level}}'
storey_above: '  {{id}}, выше этажа с полом {{floor}} м: {{verdict}}, до {{level}}'
storey_below: '  {{id}}, ниже {{floor}} м: {{verdict}}, до {{level}}'
verdict_shielded: 'без ослабления перекрытием выше ПДУ'
plan_same_id: 'У нового файла тот же номер объекта. Перед выпуском в архив замените им прежний.'
