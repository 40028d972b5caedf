# A synthetic bus depot on one night: four buses, one pit, and two shifts. Ages and lifetimes are in km.
assetTypes:
  - id: bus
    maxPeople: 3
    structure: {series: [brakes, hub, gearbox]}
    components:
      - id: brakes
        lifetime: {distribution: weibull, shape: 3, scale: 60000}
        actions: [{id: reline, ageFactor: 0, hours: 1.5, bay: pit, part: brake-pad, partQuantity: 4}]
      - id: hub
        after: [brakes]
        lifetime: {distribution: weibull, shape: 2.5, scale: 200000}
        actions: [{id: replace, ageFactor: 0, hours: 1, cost: 180}]
      - id: gearbox
        lifetime: {distribution: weibull, shape: 2.5, scale: 400000}
        actions: [{id: repair, when: failed, ageFactor: 1, hours: 3, cost: 600, bay: pit, people: 2}]

parts:
  - {id: brake-pad, price: 35, stock: 16}

bays:
  - {id: pit, count: 1}

crew:
  - id: evening
    hourlyRate: 42
    shiftPattern:
      timeZone: Europe/Paris
      shifts: [{days: [monday, tuesday, wednesday, thursday, friday], from: "15:00", until: "23:00"}]
  - id: night
    count: 4
    hourlyRate: 55
    shiftPattern:
      timeZone: Europe/Paris
      shifts: [{days: [monday, tuesday, wednesday, thursday, friday], from: "23:00", until: "07:00"}]

break: {startsAt: "2027-03-01T19:00+01:00[Europe/Paris]", hours: 12, objective: minCost, keepServiceable: true}

assets:
  - id: bus-11
    type: bus
    missionDuration: 300
    usualStay: {timeZone: Europe/Paris, arrives: "19:30", leaves: "05:30"}
    components: [{id: brakes, status: failed, age: 52000}, {id: hub, status: failed, age: 150000}]
  - id: bus-12
    type: bus
    missionDuration: 300
    usualStay: {timeZone: Europe/Paris, arrives: "01:00", leaves: "05:10"}
    components: [{id: gearbox, status: failed, age: 310000}]
  - id: bus-14
    type: bus
    missionDuration: 300
    weight: 2
    usualStay: {timeZone: Europe/Paris, arrives: "23:30", leaves: "05:00"}
    components: [{id: gearbox, status: failed, age: 280000}]
  - id: bus-15
    type: bus
    missionDuration: 300
    usualStay: {timeZone: Europe/Paris, arrives: "22:00", leaves: "06:30"}
    components: [{id: brakes, status: failed, age: 61000}]
