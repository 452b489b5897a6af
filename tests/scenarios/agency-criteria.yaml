scenarios:
  # The lowest layer of the Caltrans wall carries 3.71 kip/ft. Four couplers at 5 ft resist 0.8 × 4 × 36 / 5 = 23.04 kip/ft
  # for each square inch, so each needs 0.161 in².
  couplers that carry the load at 36 ksi:
    wall: caltrans-mse
    ruleset: caltrans-8
    change: {products.4W20-24.connection.coupler_area: 0.163 in2}
    expect: {coupler/strength/layer-11: pass, coupler/strength/layer-1: not_applicable, layer_separation: pass}
    verdict: pass
  couplers that yield before the wire:
    wall: caltrans-mse
    ruleset: caltrans-8
    change: {products.4W20-24.connection.coupler_area: 0.159 in2}
    expect: {coupler/strength/layer-11: fail, connection/strength/layer-11: pass}
  a larger connection wire that the wall does not need:
    wall: caltrans-mse
    ruleset: caltrans-8
    change: {products.4W20-24.connection: {size: W31, efficiency: 1.0}}
    expect: {standard_connection: not_applicable}
    credits: {nonstandard_coupler: not_needed}
    verdict: pass
  a larger connection wire that carries more than the standard detail:
    wall: caltrans-mse
    ruleset: caltrans-8
    # Two W25 wires give half of the published 5.49 kip/ft.
    change: {products.4W20-24.longitudinal: {size: W45, count: 2}, products.4W20-24.connection.size: W45}
    expect: {connection/strength/layer-11: pass}
    credits: {nonstandard_coupler: needed}
    verdict: incomplete
  layers 5 in apart:
    wall: caltrans-mse
    ruleset: caltrans-8
    change: {"reinforcement.layers[2].depth": 1.59 ft}
    expect: {layer_separation: fail}

  Colorado does not waive pullout under a slope higher than the worksheet's:
    wall: cdot-40ft
    ruleset: cdot-b504
    change: {backslope: {slope: "2H:1V", height: 8 ft}}
    expect: {pullout/strength/layer-1: pass}
  nor for a layer under water:
    wall: cdot-40ft
    ruleset: cdot-b504
    change: {water_table: {depth: 1 ft}}
    expect: {pullout/strength/layer-1: not_applicable, pullout/strength/layer-2: pass}

  soil with the strength of its class:
    wall: fugro-hard
    ruleset: nte-2e
    change: {embedment: 4 ft}
    expect: {subgrade_strength: pass}
    credits: {subgrade_class: null}
  friction in place of the class's cohesion:
    wall: fugro-hard
    ruleset: nte-2e
    change: {soils.foundation.friction_angle: 32 deg, soils.foundation.cohesion: 0 psf}
    expect: {subgrade_strength: pass}
  a 40 ft wall on very stiff soil that is declared hard:
    wall: fugro-hard
    ruleset: nte-2e
    change: {embedment: 4 ft, soils.foundation.undrained_strength: 2300 psf}
    expect: {subgrade_strength: not_applicable, maximum_height: pass}
    says: {subgrade_strength: strength of a very stiff one}
    credits: {subgrade_class: needed}
    verdict: incomplete
  a wall that the weaker class carries too:
    wall: fugro-hard
    ruleset: nte-2e
    change: {height: 18 ft, reinforcement.length: 18 ft, soils.foundation.undrained_strength: 2300 psf}
    expect: {subgrade_strength: not_applicable}
    credits: {subgrade_class: not_needed}
    verdict: pass
  soil weaker than any class:
    wall: fugro-soft
    ruleset: nte-2e
    change: {soils.foundation.undrained_strength: 600 psf}
    expect: {subgrade_strength: error}
  a backslope that takes the wall past the memo's height:
    wall: fugro-hard
    ruleset: nte-2e
    change: {embedment: 4 ft, backslope: {slope: "4H:1V", height: 1 ft}}
    expect: {maximum_height: pass}
    credits: {backslope_in_height_limits: needed}
    verdict: incomplete
  a backslope within the memo's height:
    wall: fugro-hard
    ruleset: nte-2e
    change: {height: 35 ft, embedment: 4 ft, backslope: {slope: "4H:1V", height: 1 ft}}
    expect: {maximum_height: pass}
    credits: {backslope_in_height_limits: not_needed}
    verdict: pass
  a wall that overturns is not failed in local shear:
    wall: fugro-hard
    ruleset: nte-2e
    change: {reinforcement.length: 10 ft}
    expect: {bearing/asd: fail, local_shear: pass, given_bearing_resistance: not_applicable}
referred:
  - nte.mse.subgrade_strength
