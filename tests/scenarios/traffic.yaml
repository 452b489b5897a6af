# The heights are read from Tables 3.11.6.4-1 and -2, interpolated on the height of the wall.
scenarios:
  a low height on an MSE wall that holds under the table's too:
    wall: caltrans-mse
    ruleset: caltrans-8
    change: {traffic: {equivalent_height: 1 ft}}
    expect: {traffic_surcharge: not_applicable}
    says: {traffic_surcharge: "1 ft (0.305 m), and the table gives 2 ft (0.61 m)"}
    credits: {low_traffic_surcharge: not_needed}
    verdict: pass
  a low pressure on an MSE wall that needs it:
    wall: caltrans-mse
    ruleset: caltrans-8
    # The service bearing stress is 4.46 ksf under 240 psf.
    change: {traffic: {pressure: 100 psf}, geotechnical.permissible_stress: 4.4 ksf}
    expect: {traffic_surcharge: not_applicable, bearing/service: pass}
    says: {traffic_surcharge: "0.1 ksf (4.79 kPa), and the table gives 0.24 ksf"}
    credits: {low_traffic_surcharge: needed}
    verdict: incomplete
  traffic of no height:
    wall: caltrans-mse
    ruleset: aashto-8
    change: {traffic: {equivalent_height: 0 ft}}
    expect: {traffic_surcharge: not_applicable}
    says: {traffic_surcharge: "is 0 ft"}
    credits: {low_traffic_surcharge: not_needed}
  the table's height in meters:
    wall: caltrans-mse
    ruleset: aashto-8
    change: {traffic: {equivalent_height: 0.6096 m, offset: 0 m}}
    expect: {traffic_surcharge: not_applicable}
    credits: {low_traffic_surcharge: null}
  traffic left to the table:
    wall: caltrans-mse
    ruleset: aashto-8
    change: {traffic: {}}
    expect: {traffic_surcharge: not_applicable}
    credits: {low_traffic_surcharge: null}
  less than the height entered for DM4:
    wall: penndot-2-strips
    ruleset: penndot-dm4-2012
    change: {traffic: {equivalent_height: 2 ft, offset: 12 ft}}
    expect: {traffic_surcharge: not_applicable}
    says: {traffic_surcharge: "DM4 gives 3 ft"}
  a given height where DM4's was not entered:
    wall: caltrans-mse
    ruleset: penndot-dm4-2012
    expect: {traffic_surcharge: not_applicable}
    says: {traffic_surcharge: "in place of DM4's table gives 3 ft"}
  less than the 2 ft of 125 pcf soil on Colorado's worksheet:
    wall: cdot-40ft
    ruleset: cdot-b504
    change: {traffic: {pressure: 240 psf}}
    expect: {traffic_surcharge: not_applicable}
    says: {traffic_surcharge: "the owner gives 0.25 ksf"}
  less than the 250 psf of the Fugro memo:
    wall: fugro-hard
    ruleset: nte-2e
    change: {embedment: 4 ft, traffic: {pressure: 240 psf}}
    expect: {traffic_surcharge: not_applicable}
    credits: {low_traffic_surcharge: not_needed}
    verdict: pass
  a low pressure under allowable stress design:
    wall: fugro-soft
    ruleset: fhwa-asd
    # The eccentricity is 0.98 ft with no traffic and 1.58 ft under 250 psf, against L/6 = 1.33 ft.
    change: {traffic: {pressure: 50 psf}}
    expect: {eccentricity/asd: pass}
    credits: {low_traffic_surcharge: needed}
  an abutment 10.35 ft high, whose table does not depend on the offset:
    wall: fhwa-e5-abutment
    ruleset: fhwa-gec11
    change: {traffic: {equivalent_height: 2 ft}}
    expect: {traffic_surcharge: not_applicable}
    says: {traffic_surcharge: "the table gives 2.9"}
  traffic at the back of a concrete wall 16.25 ft high:
    wall: cdot-concrete
    ruleset: aashto-8
    change: {traffic: {equivalent_height: 2 ft, offset: 0 ft}}
    expect: {traffic_surcharge: not_applicable}
    says: {traffic_surcharge: "the table gives 2.56 ft"}
  traffic a foot from a concrete wall:
    wall: cdot-concrete
    ruleset: aashto-8
    change: {traffic: {equivalent_height: 2 ft, offset: 1 ft}}
    expect: {traffic_surcharge: not_applicable}
    credits: {low_traffic_surcharge: null}
  traffic at the back of a pile wall 15 ft high:
    wall: caltrans-cantilever-pile
    ruleset: caltrans-8
    # The lagging has 0.3% to spare under 2 ft.
    change: {traffic: {equivalent_height: 2 ft, offset: 0 ft}}
    expect: {traffic_surcharge: not_applicable}
    says: {traffic_surcharge: "the table gives 2.75 ft"}
    credits: {low_traffic_surcharge: needed}
    verdict: incomplete
  240 psf at no stated offset from a pile wall:
    wall: caltrans-cantilever-pile
    ruleset: caltrans-8
    change: {traffic: {pressure: 240 psf}}
    expect: {traffic_surcharge: not_applicable}
    credits: {low_traffic_surcharge: null}
    verdict: pass
