# When a value given in the wall file becomes a credit, for every wall type. These limits are this project's own.
add:
  parameters:
    credit.given_value_margin:
      {value: 0.05, symbol: k_given, title: Fraction by which a given coefficient or load may be more favorable,
       source: codecheck, cite: review threshold, standing: project}
    credit.zone_4_coefficient:
      {value: 0.2, symbol: k_h4, title: Seismic coefficient below which one given alone in Zone 4 is a credit,
       source: codecheck, cite: review threshold, standing: project}
    credit.traffic_height:
      {value: 2 ft, symbol: "h_eq,0", title: Surcharge height that is enough where no offset is stated,
       source: codecheck, cite: review threshold, standing: project}
    credit.traffic_pressure:
      {value: 240 psf, symbol: q_0, title: Surcharge pressure that is enough where no offset is stated,
       source: codecheck, cite: review threshold, standing: project}
    credit.differential_head:
      {value: 3 ft, symbol: Δh_w, title: Differential head below which a rigid wall exposed to scour takes a credit,
       source: codecheck, cite: review threshold, standing: project}
