# The AASHTO list is inherited with the loads. These entries say which allowable stress clause answers each article.
delete: [article Example E5, article 4.2]
articles:
  mse:
    "3.4.1": {clauses: [aashto.footing.base_loads]}
    "11.10.2.3": {clauses: [fhwa.asd_mse.facing_design]}
    "11.10.4.1": {clauses: [fhwa.asd.settlement]}
    "11.10.5.3": {clauses: [fhwa.asd.sliding, fhwa.asd_mse.interface_sliding]}
    "11.10.5.4": {clauses: [fhwa.asd.bearing]}
    "11.10.5.5": {clauses: [fhwa.asd.overturning, fhwa.asd.eccentricity]}
    "11.10.6.2.2": {clauses: [fhwa.asd_mse.connection]}
    "11.10.6.3.2": {clauses: [fhwa.asd_mse.pullout]}
    "11.10.6.4.1": {clauses: [fhwa.asd_mse.rupture]}
    "11.10.6.4.4": {clauses: [fhwa.asd_mse.connection, fhwa.asd_mse.overlap]}
    "11.10.7": {clauses: [fhwa.asd.seismic_design]}
    "11.10.7.1": &not_analyzed
      when: [seismic]
      not_covered: An earthquake is not analyzed under allowable stress.
      not_applicable: The file gives no earthquake.
    "11.10.7.2": *not_analyzed
    "11.10.7.3": *not_analyzed
    "11.10.10.2": {clauses: [fhwa.asd_mse.collision]}
    "11.10.11": {not_covered: A bridge abutment is not analyzed under allowable stress.}

    abutments: {title: Bridge abutments, not_applicable: The wall carries no abutment.}
    collision: {title: Vehicle impact on a barrier, topic: internal stability}
    connection: {title: Connection to the facing, topic: internal stability}
    facing: {title: Design of the facing, topic: structural design}
    pullout: {title: Pullout of the reinforcement, topic: internal stability}
    tension: {title: Tension in the reinforcement, topic: internal stability}
    "4.4.3": {source: FHWA-NHI-10-024, title: Estimate wall embedment depth and reinforcement length}
    "3.4.3": {source: FHWA-NHI-10-024, title: Interface shear}
    "4.4.6.c": {source: FHWA-NHI-10-024, title: Evaluate bearing on foundation, topic: external stability}
