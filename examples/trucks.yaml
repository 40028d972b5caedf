# A synthetic fleet: twelve haul trucks at a quarry, planned for the Sunday break before a week of 120 engine hours.
# Ages and lifetimes are engine hours, work is in hours, and money is in any one currency.
assetTypes:
  - id: haul-truck
    setupCost: 60
    lostMissionCost: 5000
    structure:
      series: [engine, electrics, hydraulics, brakes, transmission]
    blocks:
      engine:
        series: [turbocharger, water-pump, {parallel: [fuel-pump-main, fuel-pump-standby]}]
      electrics:
        series: [alternator, {parallel: [battery-1, battery-2]}]
      hydraulics:
        series: [hoist-pump, {parallel: [steering-pump, emergency-steering-pump]}]
      brakes:
        atLeast: 3
        of: [brake-front-left, brake-front-right, brake-rear-left, brake-rear-right]
    components:
      - id: turbocharger
        lifetime: {distribution: weibull, shape: 3.0, scale: 7000}
        actions:
          - {id: repair, when: failed, ageFactor: 1, hours: 2, cost: 180, skill: engine}
          - {id: fit-reconditioned, ageFactor: 0, hours: 3, skill: engine, part: turbocharger-reconditioned}
          - {id: fit-new, ageFactor: 0, hours: 3, skill: engine, part: turbocharger}
      - id: water-pump
        lifetime: {distribution: weibull, shape: 2.6, scale: 5500}
        actions:
          - {id: reseal, ageFactor: 0.6, hours: 1, hoursByGrade: {apprentice: 1.5}, cost: 45}
          - {id: replace, ageFactor: 0, hours: 1.5, hoursByGrade: {apprentice: 2.5}, part: water-pump}
      - id: fuel-pump-main
        lifetime: {distribution: weibull, shape: 2.2, scale: 3500}
        actions: &fuel-pump
          - {id: repair, when: failed, ageFactor: 1, hours: 1, cost: 70, skill: engine}
          - {id: replace, ageFactor: 0, hours: 1.5, skill: engine, part: fuel-pump}
      - id: fuel-pump-standby
        lifetime: {distribution: weibull, shape: 2.2, scale: 3500}
        actions: *fuel-pump
      - id: alternator
        lifetime: {distribution: weibull, shape: 2.4, scale: 6000}
        actions:
          - {id: replace-brushes, ageFactor: 0.5, hours: 1, cost: 35, skill: electrical}
          - {id: fit-reconditioned, ageFactor: 0, hours: 1.5, skill: electrical, part: alternator-reconditioned}
          - {id: fit-new, ageFactor: 0, hours: 1.5, skill: electrical, part: alternator}
      - id: battery-1
        lifetime: {distribution: weibull, shape: 3.5, scale: 3000}
        actions: &battery
          - {id: replace, ageFactor: 0, hours: 0.5, part: battery}
      - id: battery-2
        lifetime: {distribution: weibull, shape: 3.5, scale: 3000}
        actions: *battery
      - id: hoist-pump
        lifetime: {distribution: weibull, shape: 2.8, scale: 6500}
        actions:
          - {id: repair, when: failed, ageFactor: 1, hours: 1.5, cost: 120, skill: hydraulics}
          - {id: overhaul, ageFactor: 0.3, hours: 3, cost: 380, skill: hydraulics}
          - {id: replace, ageFactor: 0, hours: 2.5, skill: hydraulics, part: hoist-pump}
      - id: steering-pump
        lifetime: {distribution: weibull, shape: 2.0, scale: 4000}
        actions: &steering-pump
          - {id: repair, when: failed, ageFactor: 1, hours: 1, cost: 90, skill: hydraulics}
          - {id: overhaul, ageFactor: 0.3, hours: 2, cost: 240, skill: hydraulics}
      - id: emergency-steering-pump
        lifetime: {distribution: weibull, shape: 2.0, scale: 4000}
        actions: *steering-pump
      - id: brake-front-left
        lifetime: {distribution: weibull, shape: 3.2, scale: 2400}
        actions: &brake
          - {id: adjust, when: working, ageFactor: 0.7, hours: 0.5, hoursByGrade: {apprentice: 0.75}, cost: 15}
          - {id: reline, ageFactor: 0, hours: 1.5, hoursByGrade: {apprentice: 2}, part: brake-kit}
      - id: brake-front-right
        lifetime: {distribution: weibull, shape: 3.2, scale: 2400}
        actions: *brake
      - id: brake-rear-left
        lifetime: {distribution: weibull, shape: 3.2, scale: 2400}
        actions: *brake
      - id: brake-rear-right
        lifetime: {distribution: weibull, shape: 3.2, scale: 2400}
        actions: *brake
      - id: transmission
        lifetime: {distribution: weibull, shape: 2.5, scale: 14000}
        actions:
          - {id: repair, when: failed, ageFactor: 1, hours: 4, cost: 650, skill: transmission}
          - {id: overhaul, ageFactor: 0.25, hours: 7, cost: 2400, skill: transmission}

parts:
  - {id: turbocharger, price: 2100, stock: 2, reorderPoint: 1, orderQuantity: 2}
  - {id: turbocharger-reconditioned, price: 2100, stock: 3, reorderPoint: 1, orderQuantity: 3,
     reconditioned: {share: 1, age: 1500, price: 850}}
  - {id: alternator, price: 640, stock: 2, reorderPoint: 1, orderQuantity: 2}
  - {id: alternator-reconditioned, price: 640, stock: 3, reorderPoint: 1, orderQuantity: 3,
     reconditioned: {share: 1, age: 1000, price: 230}}
  - {id: water-pump, price: 260, stock: 5, reorderPoint: 2, orderQuantity: 4}
  - {id: fuel-pump, price: 310, stock: 4, reorderPoint: 2, orderQuantity: 4}
  - {id: battery, price: 190, stock: 8, reorderPoint: 3, orderQuantity: 6}
  - {id: hoist-pump, price: 1450, stock: 1, reorderPoint: 0, orderQuantity: 1}
  - {id: brake-kit, price: 170, stock: 12, reorderPoint: 6, orderQuantity: 12}

crew:
  - {id: mechanic, count: 2, skills: [engine, hydraulics], hourlyRate: 48}
  - {id: electrician, skills: [electrical], hourlyRate: 52, availableHours: 4}
  - {id: apprentice, grade: apprentice, hourlyRate: 22}
  - {id: dealer-workshop, contractor: true, count: 2, skills: [engine, electrical, hydraulics, transmission],
     fixedCost: 250, hourlyRate: 95}

break: {hours: 8, objective: minTotalCost}

assets:
  - id: truck-01
    type: haul-truck
    missionDuration: 120
    minReliability: 0.9
    components:
      - {id: turbocharger, age: 4852}
      - {id: water-pump, age: 2280}
      - {id: fuel-pump-main, age: 480}
      - {id: fuel-pump-standby, age: 2640}
      - {id: alternator, age: 1050}
      - {id: battery-1, age: 1690}
      - {id: battery-2, age: 2480}
      - {id: hoist-pump, age: 1760}
      - {id: steering-pump, age: 670}
      - {id: emergency-steering-pump, age: 1730}
      - {id: brake-front-left, age: 700}
      - {id: brake-front-right, age: 1290}
      - {id: brake-rear-left, age: 350}
      - {id: brake-rear-right, age: 1320}
      - {id: transmission, age: 4852}
  - id: truck-02
    type: haul-truck
    missionDuration: 120
    minReliability: 0.9
    components:
      - {id: turbocharger, age: 4210, status: failed}
      - {id: water-pump, age: 4710}
      - {id: fuel-pump-main, age: 1960}
      - {id: fuel-pump-standby, age: 1460}
      - {id: alternator, age: 5280}
      - {id: battery-1, age: 410}
      - {id: battery-2, age: 2360}
      - {id: hoist-pump, age: 2150}
      - {id: steering-pump, age: 860}
      - {id: emergency-steering-pump, age: 770}
      - {id: brake-front-left, age: 830}
      - {id: brake-front-right, age: 1800}
      - {id: brake-rear-left, age: 580}
      - {id: brake-rear-right, age: 1350}
      - {id: transmission, age: 7366}
  - id: truck-03
    type: haul-truck
    missionDuration: 120
    minReliability: 0.9
    components:
      - {id: turbocharger, age: 1240}
      - {id: water-pump, age: 3680}
      - {id: fuel-pump-main, age: 1930}
      - {id: fuel-pump-standby, age: 2080}
      - {id: alternator, age: 2980}
      - {id: battery-1, age: 1570}
      - {id: battery-2, age: 2160}
      - {id: hoist-pump, age: 3070}
      - {id: steering-pump, age: 3350}
      - {id: emergency-steering-pump, age: 1550}
      - {id: brake-front-left, age: 710}
      - {id: brake-front-right, age: 580}
      - {id: brake-rear-left, age: 1730}
      - {id: brake-rear-right, age: 390}
      - {id: transmission, age: 4760}
  - id: truck-04
    type: haul-truck
    missionDuration: 120
    minReliability: 0.9
    components:
      - {id: turbocharger, age: 5600}
      - {id: water-pump, age: 3750}
      - {id: fuel-pump-main, age: 1150}
      - {id: fuel-pump-standby, age: 3090}
      - {id: alternator, age: 1160}
      - {id: battery-1, age: 1300}
      - {id: battery-2, age: 2110, status: failed}
      - {id: hoist-pump, age: 1440}
      - {id: steering-pump, age: 1960}
      - {id: emergency-steering-pump, age: 520}
      - {id: brake-front-left, age: 1520}
      - {id: brake-front-right, age: 1700}
      - {id: brake-rear-left, age: 1340, status: failed}
      - {id: brake-rear-right, age: 1920}
      - {id: transmission, age: 4910}
  - id: truck-05
    type: haul-truck
    missionDuration: 120
    minReliability: 0.9
    components:
      - {id: turbocharger, age: 2660}
      - {id: water-pump, age: 2730}
      - {id: fuel-pump-main, age: 2580, status: failed}
      - {id: fuel-pump-standby, age: 540}
      - {id: alternator, age: 1040}
      - {id: battery-1, age: 940}
      - {id: battery-2, age: 1970}
      - {id: hoist-pump, age: 980}
      - {id: steering-pump, age: 2730}
      - {id: emergency-steering-pump, age: 1390}
      - {id: brake-front-left, age: 1340}
      - {id: brake-front-right, age: 1540}
      - {id: brake-rear-left, age: 1090}
      - {id: brake-rear-right, age: 1610}
      - {id: transmission, age: 7895}
  - id: truck-06
    type: haul-truck
    missionDuration: 120
    minReliability: 0.9
    components:
      - {id: turbocharger, age: 820}
      - {id: water-pump, age: 2580}
      - {id: fuel-pump-main, age: 820}
      - {id: fuel-pump-standby, age: 670}
      - {id: alternator, age: 880}
      - {id: battery-1, age: 2140}
      - {id: battery-2, age: 610}
      - {id: hoist-pump, age: 1930}
      - {id: steering-pump, age: 1650}
      - {id: emergency-steering-pump, age: 3180}
      - {id: brake-front-left, age: 390}
      - {id: brake-front-right, age: 1100}
      - {id: brake-rear-left, age: 1290}
      - {id: brake-rear-right, age: 1930}
      - {id: transmission, age: 5042}
  - id: truck-07
    type: haul-truck
    missionDuration: 120
    minReliability: 0.9
    components:
      - {id: turbocharger, age: 2250}
      - {id: water-pump, age: 2370}
      - {id: fuel-pump-main, age: 1350}
      - {id: fuel-pump-standby, age: 2820}
      - {id: alternator, age: 5190}
      - {id: battery-1, age: 660}
      - {id: battery-2, age: 720}
      - {id: hoist-pump, age: 1850}
      - {id: steering-pump, age: 1140}
      - {id: emergency-steering-pump, age: 1950}
      - {id: brake-front-left, age: 1370}
      - {id: brake-front-right, age: 740}
      - {id: brake-rear-left, age: 240}
      - {id: brake-rear-right, age: 1040}
      - {id: transmission, age: 5530, status: failed}
  - id: truck-08
    type: haul-truck
    missionDuration: 120
    minReliability: 0.9
    components:
      - {id: turbocharger, age: 2480}
      - {id: water-pump, age: 1100}
      - {id: fuel-pump-main, age: 2750}
      - {id: fuel-pump-standby, age: 3010}
      - {id: alternator, age: 3740}
      - {id: battery-1, age: 2070}
      - {id: battery-2, age: 1390}
      - {id: hoist-pump, age: 5170}
      - {id: steering-pump, age: 3440}
      - {id: emergency-steering-pump, age: 2570}
      - {id: brake-front-left, age: 1310}
      - {id: brake-front-right, age: 1000}
      - {id: brake-rear-left, age: 990}
      - {id: brake-rear-right, age: 1160}
      - {id: transmission, age: 5880}
  - id: truck-09
    type: haul-truck
    missionDuration: 120
    minReliability: 0.9
    components:
      - {id: turbocharger, age: 1070}
      - {id: water-pump, age: 1460}
      - {id: fuel-pump-main, age: 800}
      - {id: fuel-pump-standby, age: 1300}
      - {id: alternator, age: 850, status: failed}
      - {id: battery-1, age: 300}
      - {id: battery-2, age: 660}
      - {id: hoist-pump, age: 1170}
      - {id: steering-pump, age: 1560}
      - {id: emergency-steering-pump, age: 480}
      - {id: brake-front-left, age: 1910}
      - {id: brake-front-right, age: 1410}
      - {id: brake-rear-left, age: 520}
      - {id: brake-rear-right, age: 720}
      - {id: transmission, age: 3761}
  - id: truck-10
    type: haul-truck
    missionDuration: 120
    minReliability: 0.9
    components:
      - {id: turbocharger, age: 3350}
      - {id: water-pump, age: 1050}
      - {id: fuel-pump-main, age: 1710}
      - {id: fuel-pump-standby, age: 3080}
      - {id: alternator, age: 2900}
      - {id: battery-1, age: 1040}
      - {id: battery-2, age: 640}
      - {id: hoist-pump, age: 4540}
      - {id: steering-pump, age: 2760}
      - {id: emergency-steering-pump, age: 1930}
      - {id: brake-front-left, age: 1560}
      - {id: brake-front-right, age: 1230}
      - {id: brake-rear-left, age: 630}
      - {id: brake-rear-right, age: 2060}
      - {id: transmission, age: 5183}
  - id: truck-11
    type: haul-truck
    missionDuration: 120
    minReliability: 0.9
    components:
      - {id: turbocharger, age: 3740}
      - {id: water-pump, age: 660}
      - {id: fuel-pump-main, age: 1820}
      - {id: fuel-pump-standby, age: 3080}
      - {id: alternator, age: 4740}
      - {id: battery-1, age: 1970}
      - {id: battery-2, age: 920}
      - {id: hoist-pump, age: 2550}
      - {id: steering-pump, age: 930, status: failed}
      - {id: emergency-steering-pump, age: 2870}
      - {id: brake-front-left, age: 1260}
      - {id: brake-front-right, age: 1730}
      - {id: brake-rear-left, age: 870}
      - {id: brake-rear-right, age: 660}
      - {id: transmission, age: 7853}
  - id: truck-12
    type: haul-truck
    missionDuration: 120
    minReliability: 0.9
    components:
      - {id: turbocharger, age: 5470}
      - {id: water-pump, age: 4090}
      - {id: fuel-pump-main, age: 2640}
      - {id: fuel-pump-standby, age: 2420}
      - {id: alternator, age: 1680}
      - {id: battery-1, age: 1540}
      - {id: battery-2, age: 1150}
      - {id: hoist-pump, age: 800}
      - {id: steering-pump, age: 480}
      - {id: emergency-steering-pump, age: 1290}
      - {id: brake-front-left, age: 730}
      - {id: brake-front-right, age: 1560}
      - {id: brake-rear-left, age: 2070}
      - {id: brake-rear-right, age: 1090}
      - {id: transmission, age: 8412}
