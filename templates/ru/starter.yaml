# yaml-language-server: $schema=./site.schema.json
# Передающий радиотехнический объект. Числа ниже даны для примера: замените их своими.
# Проверка: prto check site.yaml. Отчёт: prto report site.yaml -o out.
# Ось x направлена на восток, ось y — на север, начало любое, единицы — метры. Высоты считаются от земли.
format: 1

site:
  id: EXAMPLE-1
  # На месте незаполненных сведений в отчёте останутся пустые строки.
  name:
  address:
  owner:
    name:
    address:
  # location: { lat: 55.75, lon: 37.62 } # координаты точки x = 0, y = 0
  commissioned: # год ввода в эксплуатацию
  works: # new (новое строительство) или reconstruction
  operating_hours: # режим работы
  equipment_location: # где стоит аппаратура, например «в шкафу на кровле»
  # other_transmitters: нет # другие передатчики на объекте
  # surveyed_radius_m: 200 # в этом радиусе от антенн описаны все здания; без него оценка неполная

report:
  number:
  date: # если пусто — сегодняшняя
  language: ru # или en
  organization:
  city:
  # approver: { role: Должность, name: Фамилия И. О. } # кто утверждает
  # signatories:
  #   - { role: Должность, name: Фамилия И. О. }

calculation:
  field_factor: 1.15 # множитель K, обычно от 1.15 до 1.3
  norms: ru-2021

buildings: # здание под антеннами и соседние
  - id: B1
    outline: [[0, 0], [36, 0], [36, 14], [0, 14]] # углы по порядку обхода
    height_m: 27
    # address: ул. Примерная, 1
    # storeys: 9
    # roof_exit: [18, 7] # выход на кровлю
    use: residential # жилое
    roof_access: public # public — свободный доступ, restricted — только персонал, none — исключён
    # roof_structure: железобетон # перекрытие, если оно известно: железобетон, металл, кирпич, дерево

antennas:
  - id: A1
    position: [33, 7]
    height_above_roof_m: 6 # от кровли; или height_m — от земли
    azimuth_deg: 90 # от севера по часовой стрелке
    mechanical_downtilt_deg: 0 # наклон вниз положителен
    length_m: 1.3
    transmitters:
      - standard: LTE
        frequency_mhz: 1800
        # band_mhz: [1805, 1880] # полоса передачи, для таблицы отчёта
        # equipment: тип передатчика
        power_w: 20 # одного передатчика; или power_dbm
        count: 2
        loss_db: 0.5 # потери в тракте; или efficiency, или feeder
        gain_dbi: 17.5
        electrical_downtilt_deg: 2
        # Если есть файл изготовителя, напишите pattern: { file: antenna.msi } и уберите усиление и электрический наклон.
        pattern:
          vertical: { kind: line, beamwidth_deg: 7 }
          horizontal: { kind: sector, beamwidth_deg: 65 }

points: # контрольные точки
  - { id: T1, position: [10, 7], height_m: 29 }
