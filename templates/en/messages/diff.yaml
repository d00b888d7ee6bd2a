heading: '{{id}}: revision {{from}} → {{to}}'
inputs: 'Inputs: {{#if files}}{{files}}{{else}}no change{{/if}}'
results: Results:{{#unless changed}} no change{{/unless}}
line: '  {{subject}}: {{quantity}} {{before}} → {{after}}{{unit}}'
added: '  {{subject}}: added'
removed: '  {{subject}}: removed'
building: building {{id}}
point: point {{id}}
calculation: calculation
site: general data
result: the site
ground: 'ground level'
territory: 'the ground'
power: power
count: count
frequency: frequency
loss: loss
gain: gain
electrical_tilt: electrical downtilt
mechanical_tilt: mechanical downtilt
pattern: pattern
modulation: modulation
equipment: equipment
model: model
operator: operator
position: position
height: height
azimuth: azimuth
length: length
name: name
outline: outline
use: use
access: roof access
stay: stay
blind_walls: blind walls
blind_areas: 'blind areas'
attenuation: attenuation
field_factor: factor K
reflection: reflection
shadow: shadow
grid_step: grid step
decide_by: decided by
norms: norms
address: address
owner: owner
band: 'band'
storeys: 'storeys'
roof_exit: 'roof exit'
equipment_location: 'where the equipment is'
other_transmitters: 'other transmitters'
number: report number
organization: organization
language: language
verdict: verdict
protection: protection zone needed
roof_max: roof maximum
facade_max: façade maximum
envelope: roof envelope
permitted: permitted time
level: level
zone_length: zone length
zone_lowest: zone's lowest height
yes: yes
no: no
unit_w: ' W'
unit_mhz: ' MHz'
unit_db: ' dB'
unit_dbi: ' dBi'
unit_deg: '°'
unit_m: ' m'
unit_h: ' h'
unit_pfd: ' µW/cm²'
status: 'Status: {{status}}'
reason: '  {{#if new}}(new) {{/if}}{{text}}'
reason_gone: '  (gone) {{text}}'
correction: 'The rules changed: {{text}}'
building_pass: pass
building_fail: fail
roof_loss: roof loss
wall_loss: loss of blind walls
closed_areas: closed areas
limits: limits
surveyed_radius: surveyed radius
surveyed: 'surveyed ground'
scan: 'scan range'
duty: 'share of time on air'
courtyards: 'courtyards'
eaves: 'eaves'
ridge: 'ridge'
attic: 'attic'
balcony: 'balconies'
terrain: 'terrain'
support: 'support'
height_assumed: 'height is a guess'
protocol: 'protocol {{id}}'
reading: 'reading {{id}} at {{height}} m in protocol {{protocol}}'
protocol_date: 'date'
laboratory: 'laboratory'
instrument: 'instrument'
calibrated_until: 'calibrated until'
uncertainty: 'uncertainty'
power_share: 'share of the power'
lapsed: 'readings'
readings_hold: 'valid'
readings_lapsed: 'lapsed'
measured: 'reading'
measured_field: 'reading in V/m'
floors: 'levels of its floor and the next'
sweep: 'range of azimuths and tilts'
floor_loss: 'loss through a floor'
height_limit: 'greatest height of buildings'
nearby: 'neighbouring stations'
