# The figures are read from Tables 3.11.6.4-1 and -2, interpolated on the height.
scenarios:
  a low height on an MSE wall:
    wall: caltrans-mse
    ruleset: caltrans-8
    change: {traffic: {equivalent_height: 1 ft}}
    expect: {traffic_surcharge: manual}
    says: {traffic_surcharge: "1 ft (0.305 m), and the table gives 2 ft (0.61 m)"}
    verdict: pass
  a low pressure on an MSE wall:
    wall: caltrans-mse
    ruleset: caltrans-8
    change: {traffic: {pressure: 200 psf}}
    expect: {traffic_surcharge: manual}
    says: {traffic_surcharge: "0.2 ksf (9.58 kPa), and the table gives 0.24 ksf"}
  traffic of no height:
    wall: caltrans-mse
    ruleset: aashto-8
    change: {traffic: {equivalent_height: 0 ft}}
    expect: {traffic_surcharge: manual}
    says: {traffic_surcharge: "of 0 ft"}
  the table's height in metres:
    wall: caltrans-mse
    ruleset: aashto-8
    change: {traffic: {equivalent_height: 0.6096 m}}
    expect: {traffic_surcharge: not_applicable}
    says: {traffic_surcharge: "no less"}
  traffic left to the table:
    wall: caltrans-mse
    ruleset: aashto-8
    change: {traffic: {}}
    expect: {traffic_surcharge: not_applicable}
    says: {traffic_surcharge: "no size"}
  a ruleset without the table:
    wall: penndot-2-strips
    ruleset: penndot-dm4-2012
    change: {traffic: {equivalent_height: 1 ft}}
    expect: {traffic_surcharge: not_applicable}
    says: {traffic_surcharge: "no table"}
  an abutment 10.35 ft high:
    wall: fhwa-e5-abutment
    ruleset: fhwa-gec11
    change: {traffic: {equivalent_height: 2 ft}}
    expect: {traffic_surcharge: manual}
    says: {traffic_surcharge: "the table gives 2.9"}
  traffic at the back of a concrete wall 16.25 ft high:
    wall: cdot-concrete
    ruleset: aashto-8
    change: {traffic: {equivalent_height: 2 ft}}
    expect: {traffic_surcharge: manual}
    says: {traffic_surcharge: "the table gives 2.56 ft"}
  traffic a foot from a concrete wall:
    wall: cdot-concrete
    ruleset: aashto-8
    change: {traffic: {equivalent_height: 2 ft, offset: 1 ft}}
    expect: {traffic_surcharge: not_applicable}
    says: {traffic_surcharge: "no less"}
  traffic at the back of a pile wall 15 ft high:
    wall: caltrans-cantilever-pile
    ruleset: caltrans-8
    change: {traffic: {equivalent_height: 2 ft}}
    expect: {traffic_surcharge: manual}
    says: {traffic_surcharge: "the table gives 2.75 ft"}
  traffic a foot from a pile wall:
    wall: caltrans-cantilever-pile
    ruleset: caltrans-8
    change: {traffic: {equivalent_height: 2 ft, offset: 1 ft}}
    expect: {traffic_surcharge: not_applicable}
    says: {traffic_surcharge: "no less"}
