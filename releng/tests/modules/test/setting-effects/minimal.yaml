data:
  columns: {y: impact, temperature: temperature_anomaly, income: gdppc, weight: pop, region: region, year: year}
