# The earlier documents, for old records. docs/norms.md says how sure each figure is.
format: 1
id: ru-2003
documents:
  - code: СанПиН 2.1.8/2.2.4.1383-03
    title: Гигиенические требования к размещению и эксплуатации передающих радиотехнических объектов
    role: limits
    expires: 2025-01-01
    english:
      code: SanPiN 2.1.8/2.2.4.1383-03
      title: Hygienic requirements for the siting and operation of radio transmitting facilities
  - code: СанПиН 2.1.8/2.2.4.1190-03
    title: Гигиенические требования к размещению и эксплуатации средств сухопутной подвижной радиосвязи
    role: siting
    expires: 2025-01-01
    english:
      code: SanPiN 2.1.8/2.2.4.1190-03
      title: Hygienic requirements for the siting and operation of land mobile radio
  - code: ГН 2.1.8/2.2.4.019-94
    role: limits
    withdrawn: true
    english:
      code: GN 2.1.8/2.2.4.019-94
  - code: МУК 4.3.1167-02
    title: Определение плотности потока энергии электромагнитного поля в местах размещения радиосредств, работающих в диапазоне частот 300 МГц - 300 ГГц
    role: method
    withdrawn: true
    english:
      code: MUK 4.3.1167-02
      title: Determining the power flux density at the sites of radio equipment working at 300 MHz to 300 GHz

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
