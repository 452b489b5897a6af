# For the 35° soil of this wall, Rankine's coefficients are 0.271 and 3.690.
scenarios:
  coefficients within 5% of the computed ones:
    wall: caltrans-cantilever-pile
    ruleset: caltrans-8
    change: {soils.retained.active_coefficient: 0.26, soils.foundation.passive_coefficient: 3.85}
    expect: {given_coefficients: not_applicable}
    credits: {given_earth_pressure_coefficient: null}
    verdict: pass
  a high passive coefficient that the wall does not need:
    wall: caltrans-cantilever-pile
    ruleset: caltrans-8
    change: {soils.foundation.passive_coefficient: 3.9}
    expect: {given_coefficients: not_applicable}
    credits: {given_earth_pressure_coefficient: not_needed}
    verdict: pass
  a high passive coefficient that shortens the pile:
    wall: caltrans-cantilever-pile
    ruleset: caltrans-8
    # The published example needs 1.2 × 15.05 = 18.1 ft.
    change: {soils.foundation.passive_coefficient: 6, embedment: 16 ft}
    expect: {pile_embedment/strength: pass}
    credits: {given_earth_pressure_coefficient: needed}
    verdict: incomplete
  a total load within 5% of the specified diagram:
    wall: caltrans-anchored
    ruleset: caltrans-8
    change: {geotechnical: {total_load: 61.5 kip/ft}}  # 2/3 × 0.310 × 0.125 × 50² = 64.6
    expect: {total_load: pass}
    credits: {given_total_load: null}
  a low total load on which a weaker pile depends:
    wall: caltrans-anchored
    ruleset: caltrans-8
    change: {geotechnical: {total_load: 48.5 kip/ft}, piles.yield_strength: 36 ksi}
    expect: {total_load: pass, pile_axial_flexure/strength: pass}
    credits: {given_total_load: needed}
    verdict: incomplete
