# The Russian rules of 2021. docs/norms.md says how sure each figure is.
format: 1
id: ru-2021
documents:
  - code: СанПиН 1.2.3685-21
    title: Гигиенические нормативы и требования к обеспечению безопасности и (или) безвредности для человека факторов среды обитания
    role: limits
    issued: 2021-01-28
    expires: 2027-03-01
    english:
      code: SanPiN 1.2.3685-21
      title: Hygienic standards and requirements for the safety and harmlessness of environmental factors to people
  - code: СанПиН 2.1.3684-21
    title: Санитарно-эпидемиологические требования к содержанию территорий городских и сельских поселений, к водным объектам, питьевой воде и питьевому водоснабжению населения, атмосферному воздуху, почвам, жилым помещениям, эксплуатации производственных, общественных помещений, организации и проведению санитарно-противоэпидемических (профилактических) мероприятий
    role: siting
    issued: 2021-01-28
    expires: 2027-03-01
    english:
      code: SanPiN 2.1.3684-21
      title: Sanitary and epidemiological requirements for the upkeep of urban and rural areas, for bodies of water, drinking water and its supply, air, soil and dwellings, for the use of industrial and public premises, and for preventive measures
  - code: СанПиН 2.1.8/2.2.4.1383-03
    title: Гигиенические требования к размещению и эксплуатации передающих радиотехнических объектов
    role: zones
    clause: п. 3.17
    note: приведён справочно
    # Enforceable in part until 2025-01-01.
    status_unknown: true
    english:
      code: SanPiN 2.1.8/2.2.4.1383-03
      title: Hygienic requirements for the siting and operation of radio transmitting facilities
      clause: clause 3.17
      note: given for reference
  - code: МУК 4.3.3830-22
    title: Определение уровней электромагнитного поля, создаваемого излучающими техническими средствами телевидения, ЧМ радиовещания и базовых станций сухопутной подвижной радиосвязи
    role: method
    english:
      code: MUK 4.3.3830-22
      title: Determining the levels of the electromagnetic field from television, FM broadcasting and land mobile base station transmitters
  - code: МУК 4.3.3921-23
    role: dishes
    english:
      code: MUK 4.3.3921-23

# A band excludes its lower edge and includes its upper edge. Where bands overlap, the strictest holds.
public:
  - { from_mhz: 3, to_mhz: 30, unit: v_m, limit: 10 }
  - { from_mhz: 30, to_mhz: 300, unit: v_m, limit: 3 }
  # Broadcasting: 21·f^−0.37 V/m. It is under 3 V/m only above 192 MHz.
  - { from_mhz: 48.5, to_mhz: 108, unit: v_m, limit: 21, exponent: -0.37 }
  - { from_mhz: 174, to_mhz: 230, unit: v_m, limit: 21, exponent: -0.37 }
  - { from_mhz: 300, to_mhz: 300000, unit: uw_cm2, limit: 10, rotating_limit: 25 }

# Exposure is per shift, in (V/m)²·h or (µW/cm²)·h.
workers:
  - { from_mhz: 3, to_mhz: 30, unit: v_m, ceiling: 296, exposure: 7000 }
  - { from_mhz: 30, to_mhz: 300, unit: v_m, ceiling: 80, exposure: 800 }
  - { from_mhz: 300, to_mhz: 300000, unit: uw_cm2, ceiling: 1000, exposure: 200 }
