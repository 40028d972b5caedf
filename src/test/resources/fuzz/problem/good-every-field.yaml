assetTypes:
- id: t
  setupCost: 1
  structure: {series: [x, {atLeast: 2, of: [a, b, c]}]}
  blocks: {x: {parallel: [a, d]}}
  dependencies: [{trigger: a, dependents: [b]}]
  components:
  - id: a
    lifetime: {distribution: weibull, shape: 2, scale: 9}
    blockInterval: 5
    actions: &w [{id: r, when: failed, ageFactor: 0, hours: 1, hoursByGrade: {g: 2}, cost: 1, skill: s, part: p}]
  - {id: b, lifetime: {distribution: exponential, mean: 9}, propagatedLifetime: {distribution: exponential, mean: 99}}
  - {id: c, lifetime: {distribution: lognormal, mean: 9, standardDeviation: 2}, ageLimit: 8, actions: *w}
  - {id: d, lifetime: {distribution: fixed, reliability: 0.9}}
parts: [{id: p, price: 2, stock: 1, reconditioned: {share: 0.5, age: 1, discountExponent: 1, ageingExponent: 1}}]
crew: [{id: m, count: 2, contractor: true, grade: g, skills: [s], fixedCost: 1, hourlyRate: 1, absentMembers: [2]}]
assets: [{id: u, type: t, missionDuration: 1, minReliability: 0.9, components: [{id: a, status: failed, age: 3, requiredAction: r}]}]
break: {hours: 2, objective: minCost, budget: 9, extension: {maxHours: 1, costPerHour: 1}}
replan: {elapsedHours: 0.5, started: [{asset: u, component: a, action: r, crew: m, member: 1, start: 0}]}
