/** A site file's content with a remedy typed into it, as a consultant would from result.json. Nothing here is prto's own. */
export function withSteps(original, steps) {
  const content = structuredClone(original);
  for (const step of steps) {
    const building = content.buildings?.find(({ id }) => id === step.building);
    if (step.kind === 'fence') building.closed_areas = step.closed_areas;
    if (step.kind === 'access') Object.assign(building, { roof_access: 'restricted', stay_hours: step.stay_hours });
    for (const entry of content.antennas.filter(({ id }) => step.antennas?.includes(id))) {
      const heights = ['height_m', 'height_above_roof_m'].filter((key) => key in entry);
      const keys = { tilt: ['mechanical_downtilt_deg'], azimuth: ['azimuth_deg'], height: heights }[step.kind] ?? [];
      for (const key of keys) entry[key] = (entry[key] ?? 0) + step.change;
      const powers = step.power?.filter((own) => own.antenna === entry.id) ?? [];
      powers.forEach(({ power_w }, t) => Object.assign(entry.transmitters[t], { power_dbm: undefined, power_w }));
    }
  }
  return content;
}
