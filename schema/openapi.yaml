---
openapi: 3.1.0
components:
  schemas:
    Absence:
      type: object
      required:
      - crew
      - from
      - until
      properties:
        id:
          type: string
        crew:
          type: string
        member:
          type: integer
          format: int32
        from:
          $ref: "#/components/schemas/Instant"
        until:
          $ref: "#/components/schemas/Instant"
        reason:
          type: string
    Action:
      type: object
      required:
      - id
      - ageFactor
      - hours
      properties:
        id:
          type: string
        when:
          type: string
          enum:
          - failed
          - working
          - any
        ageFactor:
          type: number
          format: double
          description: "1 is minimal repair, 0 is replacement."
          maximum: 1
          minimum: 0
        hours:
          type: number
          format: double
          minimum: 0
        hoursByGrade:
          type: object
          additionalProperties:
            type: number
            format: double
          description: "In place of hours, for a person of that grade."
        cost:
          type: number
          format: double
          minimum: 0
        skill:
          type: string
          description: Only crew that lists it may do the action.
        part:
          type: string
          description: The action takes partQuantity of it from stock.
        people:
          type: integer
          format: int32
          description: "How many it takes at once, each with the skill. It lasts as\
            \ long as the slowest takes, and each is paid for all of it."
          maximum: 50
          minimum: 1
        needs:
          type: object
          additionalProperties:
            type: integer
            format: int32
          description: "How many people of each skill it takes, each in one role.\
            \ Not with people or skill."
        bay:
          type: string
          description: The kind of bay that the asset must be in.
        partQuantity:
          type: integer
          format: int32
          maximum: 1000
          minimum: 1
        clearsPrediction:
          type: boolean
          description: "Whether it ends a predicted remaining life. If absent, a replacement\
            \ does."
    Adoption:
      type: object
      properties:
        changes:
          type: array
          items:
            type: string
        warnings:
          type: array
          items:
            type: string
    AdoptionRequest:
      type: object
      properties:
        partId:
          type: string
        policy:
          $ref: "#/components/schemas/Choice"
        assetType:
          type: string
        components:
          type: array
          items:
            type: string
    Advice:
      type: object
      properties:
        saving:
          $ref: "#/components/schemas/Saving"
    Asset:
      type: object
      required:
      - type
      properties:
        id:
          type: string
        type:
          type: string
        missionDuration:
          type: number
          format: double
          description: The service estimates it from recent use if it is left out
            and no report gives a nextMission.
          minimum: 0
        minReliability:
          type: number
          format: double
          description: "Its target for the next mission, which is met within 1e-9."
          maximum: 1
          minimum: 0
        weight:
          type: number
          format: double
          minimum: 0
        components:
          type: array
          items:
            $ref: "#/components/schemas/ComponentState"
          description: "A component that is not listed is working, at age 0."
        depot:
          type: string
        lostMissionCost:
          type: number
          format: double
          description: In place of the type's.
          minimum: 0
        missionsLeft:
          type: integer
          format: int32
          description: "Before it is retired, the next one included. Unlimited if\
            \ left out."
          maximum: 1000000000
          minimum: 1
        arrives:
          type: number
          format: double
          description: Hours from the break's start.
          minimum: 0
        leaves:
          type: number
          format: double
          description: No extension moves it. It stays to the end if absent.
          minimum: 0
        usualStay:
          $ref: "#/components/schemas/UsualStay"
          description: In place of arrives and leaves. It needs the break's startsAt.
            A break that spans several stays gets the longest.
        name:
          type: string
          description: What people call it. It may change.
        missionEstimated:
          type: boolean
          description: The mission's length comes from recent use.
        meter:
          type: number
          format: double
          description: "Its own running total, such as its odometer."
          minimum: 0
        otherMeters:
          type: object
          additionalProperties:
            type: number
            format: double
          description: "Readings by name, such as engineHours. Only services go by\
            \ them."
        statesAt:
          $ref: "#/components/schemas/Instant"
          description: "When its components, meters and service book were as given.\
            \ Older reports can then be loaded without overwriting them. An asset\
            \ that is registered again keeps whichever of those it is given without."
        services:
          type: array
          items:
            $ref: "#/components/schemas/ServiceRecord"
          description: When each service was last done.
    AssetRecord:
      type: object
      properties:
        asset:
          $ref: "#/components/schemas/AssetView"
        entries:
          $ref: "#/components/schemas/PageRecordEntry"
    AssetType:
      type: object
      properties:
        id:
          type: string
        structure:
          $ref: "#/components/schemas/Block"
          description: All its components in series if absent.
        blocks:
          type: object
          additionalProperties:
            $ref: "#/components/schemas/Block"
          description: "Blocks by name, for use in the structure."
        setupCost:
          type: number
          format: double
          description: Paid once for each asset worked on.
          minimum: 0
        dependencies:
          type: array
          items:
            $ref: "#/components/schemas/Dependency"
        components:
          type: array
          items:
            $ref: "#/components/schemas/Component"
          description: "At most 20,000, with 100 actions each."
        lostMissionCost:
          type: number
          format: double
          description: Of a mission that is aborted or not started.
          minimum: 0
        maxPeople:
          type: integer
          format: int32
          description: How many can work on one asset at once.
          minimum: 1
        unit:
          type: string
          description: "A label for its use, such as km."
        services:
          type: array
          items:
            $ref: "#/components/schemas/Service"
          description: Only the service plans these.
    AssetView:
      type: object
      properties:
        id:
          type: string
        name:
          type: string
        type:
          type: string
        depot:
          type: string
        unit:
          type: string
        missionDuration:
          type: number
          format: double
        missionEstimated:
          type: boolean
        minReliability:
          type: number
          format: double
        weight:
          type: number
          format: double
        lostMissionCost:
          type: number
          format: double
        missionsLeft:
          type: integer
          format: int32
        arrives:
          type: number
          format: double
        leaves:
          type: number
          format: double
        usualStay:
          $ref: "#/components/schemas/UsualStay"
        nextMissionAt:
          $ref: "#/components/schemas/Instant"
        reliability:
          type: number
          format: double
        serviceable:
          type: boolean
        meetsTarget:
          type: boolean
        retired:
          type: boolean
        lastReportAt:
          $ref: "#/components/schemas/Instant"
        meter:
          type: number
          format: double
        otherMeters:
          type: object
          additionalProperties:
            type: number
            format: double
        components:
          type: array
          items:
            $ref: "#/components/schemas/ComponentView"
        due:
          type: array
          items:
            $ref: "#/components/schemas/Due"
        defects:
          type: array
          items:
            $ref: "#/components/schemas/Defect"
        doubts:
          type: array
          items:
            $ref: "#/components/schemas/Doubt"
    AssetWindow:
      type: object
      required:
      - assetId
      properties:
        assetId:
          type: string
        arrivesAt:
          $ref: "#/components/schemas/Instant"
        leavesAt:
          $ref: "#/components/schemas/Instant"
    Assignment:
      type: object
      required:
      - assignmentId
      - breakId
      - revision
      - status
      - crew
      - member
      - tasks
      - withdrawnTaskIds
      properties:
        assignmentId:
          type: string
        breakId:
          type: string
        revision:
          type: integer
          format: int32
          description: Rises with each change. The highest is the one in force.
          minimum: 1
        status:
          $ref: "#/components/schemas/WorkStatus"
        crew:
          type: string
        member:
          type: integer
          format: int32
          minimum: 1
        tasks:
          type: array
          items:
            $ref: "#/components/schemas/Job"
        withdrawnTaskIds:
          type: array
          items:
            type: string
          description: "Tasks that it listed before the latest replan, and lists no\
            \ more."
    Bay:
      type: object
      properties:
        id:
          type: string
        count:
          type: integer
          format: int32
          maximum: 10000
          minimum: 0
        taken:
          type: array
          items:
            $ref: "#/components/schemas/Taken"
          description: "When one is not to be had, in hours from the break's start."
        depot:
          type: string
    Block:
      oneOf:
      - type: string
        description: "A component, or a name from blocks."
      - type: object
        required:
        - series
        properties:
          series:
            type: array
            minItems: 1
            items:
              $ref: "#/components/schemas/Block"
      - type: object
        required:
        - parallel
        properties:
          parallel:
            type: array
            minItems: 1
            items:
              $ref: "#/components/schemas/Block"
      - type: object
        required:
        - atLeast
        - of
        properties:
          atLeast:
            type: integer
            minimum: 1
          of:
            type: array
            minItems: 1
            items:
              $ref: "#/components/schemas/Block"
    Booking:
      type: object
      required:
      - asset
      - component
      - action
      - crew
      - member
      - start
      properties:
        asset:
          type: string
        component:
          type: string
        action:
          type: string
        crew:
          type: string
        member:
          type: integer
          format: int32
          minimum: 1
        start:
          type: number
          format: double
          minimum: 0
        end:
          type: number
          format: double
          description: "When a started task really ended, which frees its person."
          minimum: 0
        helpers:
          type: array
          items:
            $ref: "#/components/schemas/Member"
        bayNumber:
          type: integer
          format: int32
          minimum: 1
    BreakDefinition:
      type: object
      required:
      - startsAt
      - hours
      - objective
      properties:
        startsAt:
          $ref: "#/components/schemas/Instant"
        autoComplete:
          type: boolean
          description: "Count each task as done at its planned end, though never before\
            \ the last report that the plan knew of. A work report overrides that."
        hours:
          type: number
          format: double
          description: The length of the break.
          minimum: 0
        extension:
          $ref: "#/components/schemas/Extension"
          description: Paid time past the end of the break.
        depot:
          type: string
          description: "Only this depot's assets, with its crew and the crew of no\
            \ depot."
        autoReplan:
          type: boolean
          description: "Plan again, unasked, once the plan is outdated."
        objective:
          $ref: "#/components/schemas/Objective"
        crew:
          type: array
          items:
            type: string
          description: All if absent.
        assets:
          type: array
          items:
            type: string
          description: All in service if absent.
        keepServiceable:
          type: boolean
          description: Put the most weight of serviceable assets before all else.
        requireApproval:
          type: boolean
          description: "The plan holds its parts, people and bays, but nothing is\
            \ published until a planner approves."
        timeLimitSeconds:
          type: number
          exclusiveMinimum: 0
          format: double
          description: For the solve.
          maximum: 3600
        gap:
          type: number
          format: double
          description: "The search stops once the plan is proved to be within this\
            \ fraction of the best. If absent, a small break is proved optimal and\
            \ a large one stops at the default gap."
          maximum: 1
          minimum: 0
        dueWithinDays:
          type: integer
          format: int32
          description: "Where an asset's next break is not known, a service is required\
            \ if its date is within so many days."
          maximum: 3660
          minimum: 0
        budget:
          type: number
          format: double
          description: "Caps the whole cost, under both objectives."
          minimum: 0
        planAt:
          $ref: "#/components/schemas/Instant"
          description: startsAt if absent.
        version:
          type: integer
          format: int64
          description: The sender's count of its changes. A lower one than the stored
            one changes nothing.
          minimum: 0
        windows:
          type: array
          items:
            $ref: "#/components/schemas/AssetWindow"
          description: When assets are in. An asset or a time that is left out goes
            by the asset's usual times.
        timeZone:
          type: string
          description: "In which explanations tell the time, such as Europe/Paris."
    BreakScheduled:
      type: object
      required:
      - breakId
      - startsAt
      - hours
      - objective
      properties:
        autoComplete:
          type: boolean
          description: "Count each task as done at its planned end, though never before\
            \ the last report that the plan knew of. A work report overrides that."
        hours:
          type: number
          format: double
          description: The length of the break.
          minimum: 0
        extension:
          $ref: "#/components/schemas/Extension"
          description: Paid time past the end of the break.
        planAt:
          $ref: "#/components/schemas/Instant"
          description: startsAt if absent.
        depot:
          type: string
          description: "Only this depot's assets, with its crew and the crew of no\
            \ depot."
        timeZone:
          type: string
          description: "In which explanations tell the time, such as Europe/Paris."
        autoReplan:
          type: boolean
          description: "Plan again, unasked, once the plan is outdated."
        windows:
          type: array
          items:
            $ref: "#/components/schemas/AssetWindow"
          description: When assets are in. An asset or a time that is left out goes
            by the asset's usual times.
        version:
          type: integer
          format: int64
          description: The sender's count of its changes. A lower one than the stored
            one changes nothing.
          minimum: 0
        objective:
          $ref: "#/components/schemas/Objective"
        crew:
          type: array
          items:
            type: string
          description: All if absent.
        assets:
          type: array
          items:
            type: string
          description: All in service if absent.
        keepServiceable:
          type: boolean
          description: Put the most weight of serviceable assets before all else.
        requireApproval:
          type: boolean
          description: "The plan holds its parts, people and bays, but nothing is\
            \ published until a planner approves."
        timeLimitSeconds:
          type: number
          exclusiveMinimum: 0
          format: double
          description: For the solve.
          maximum: 3600
        gap:
          type: number
          format: double
          description: "The search stops once the plan is proved to be within this\
            \ fraction of the best. If absent, a small break is proved optimal and\
            \ a large one stops at the default gap."
          maximum: 1
          minimum: 0
        startsAt:
          $ref: "#/components/schemas/Instant"
        dueWithinDays:
          type: integer
          format: int32
          description: "Where an asset's next break is not known, a service is required\
            \ if its date is within so many days."
          maximum: 3660
          minimum: 0
        budget:
          type: number
          format: double
          description: "Caps the whole cost, under both objectives."
          minimum: 0
        breakId:
          type: string
    BreakStatus:
      type: string
      enum:
      - scheduled
      - planning
      - awaitingApproval
      - planned
      - failed
      - missed
      - cancelled
    BreakTerms:
      type: object
      required:
      - hours
      - objective
      properties:
        hours:
          type: number
          format: double
          description: The length of the break.
          minimum: 0
        extension:
          $ref: "#/components/schemas/Extension"
          description: Paid time past the end of the break.
        keepServiceable:
          type: boolean
          description: Put the most weight of serviceable assets before all else.
        dueWithinDays:
          type: integer
          format: int32
          description: "Where an asset's next break is not known, a service is required\
            \ if its date is within so many days."
          maximum: 3660
          minimum: 0
        objective:
          $ref: "#/components/schemas/Objective"
        budget:
          type: number
          format: double
          description: "Caps the whole cost, under both objectives."
          minimum: 0
        assets:
          type: array
          items:
            type: string
          description: All in service if absent.
        crew:
          type: array
          items:
            type: string
          description: All if absent.
        depot:
          type: string
          description: "Only this depot's assets, with its crew and the crew of no\
            \ depot."
        timeLimitSeconds:
          type: number
          exclusiveMinimum: 0
          format: double
          description: For the solve.
          maximum: 3600
        gap:
          type: number
          format: double
          description: "The search stops once the plan is proved to be within this\
            \ fraction of the best. If absent, a small break is proved optimal and\
            \ a large one stops at the default gap."
          maximum: 1
          minimum: 0
        autoComplete:
          type: boolean
          description: "Count each task as done at its planned end, though never before\
            \ the last report that the plan knew of. A work report overrides that."
        requireApproval:
          type: boolean
          description: "The plan holds its parts, people and bays, but nothing is\
            \ published until a planner approves."
        autoReplan:
          type: boolean
          description: "Plan again, unasked, once the plan is outdated."
    BreakView:
      type: object
      properties:
        autoComplete:
          type: boolean
        hours:
          type: number
          format: double
        extension:
          $ref: "#/components/schemas/Extension"
        planAt:
          $ref: "#/components/schemas/Instant"
        depot:
          type: string
        timeZone:
          type: string
        autoReplan:
          type: boolean
        windows:
          type: array
          items:
            $ref: "#/components/schemas/AssetWindow"
        version:
          type: integer
          format: int64
        objective:
          $ref: "#/components/schemas/Objective"
        crew:
          type: array
          items:
            type: string
        assets:
          type: array
          items:
            type: string
        keepServiceable:
          type: boolean
        requireApproval:
          type: boolean
        timeLimitSeconds:
          type: number
          format: double
        gap:
          type: number
          format: double
        startsAt:
          $ref: "#/components/schemas/Instant"
        dueWithinDays:
          type: integer
          format: int32
        budget:
          type: number
          format: double
        id:
          type: string
        status:
          $ref: "#/components/schemas/BreakStatus"
        reason:
          type: string
        revision:
          type: integer
          format: int32
        outdated:
          type: array
          items:
            type: string
        endsAt:
          $ref: "#/components/schemas/Instant"
        declinedCrew:
          type: array
          items:
            type: string
        pins:
          $ref: "#/components/schemas/Pins"
        scheduleId:
          type: string
        changedBy:
          type: string
        changedAt:
          $ref: "#/components/schemas/Instant"
    BreakWindow:
      type: object
      required:
      - hours
      - objective
      properties:
        hours:
          type: number
          format: double
          description: The length of the break.
          minimum: 0
        objective:
          $ref: "#/components/schemas/Objective"
        budget:
          type: number
          format: double
          description: "Caps the cost of the work, under every objective. Money and\
            \ hours fit within a relative 1e-9."
          minimum: 0
        extension:
          $ref: "#/components/schemas/Extension"
          description: Paid time past the end of the break.
        keepServiceable:
          type: boolean
          description: Puts the most serviceable weight before all else. Only a serviceable
            asset then meets its target. In a file it is off unless the objective
            is minTotalCost; in the service it is on.
        startsAt:
          $ref: "#/components/schemas/ZonedDateTime"
          description: "Such as 2026-03-01T19:00+01:00[Europe/Paris]. Explanations\
            \ then give times of day."
        dueWithinDays:
          type: integer
          format: int32
          description: "Where an asset's next break is not known, a service is required\
            \ if its date is within so many days."
          maximum: 3660
          minimum: 0
    Cancellation:
      type: object
      properties:
        reason:
          type: string
    Candidate:
      type: object
      properties:
        distribution:
          $ref: "#/components/schemas/Family"
        lifetime:
          $ref: "#/components/schemas/Lifetime"
        parameters:
          type: array
          items:
            $ref: "#/components/schemas/Parameter"
        logLikelihood:
          type: number
          format: double
        aic:
          type: number
          format: double
        logLife:
          $ref: "#/components/schemas/LogLife"
    CandidateTask:
      type: object
      required:
      - asset
      - component
      - action
      - cost
      - savings
      properties:
        asset:
          type: string
        component:
          type: string
        action:
          type: string
        cost:
          type: number
          format: double
          description: "With the set-up, if the asset has no other work."
          minimum: 0
        savings:
          $ref: "#/components/schemas/Savings"
    Cause:
      type: object
      required:
      - reason
      properties:
        reason:
          $ref: "#/components/schemas/Reason"
          description: |-
            Since the plan was made:

            - failure: a component has failed.
            - workDue: required work is not planned, or an unserviceable asset has joined the break.
            - underTarget: an asset that was to meet its target would not. Wear that costs no target is no reason.
            - earlierWorkLost: work that it counted on was cancelled, has lapsed or has moved.
            - workBookedEarlier: an earlier break has one of its jobs.
            - workNotNeeded: the component was put right some other way.
            - taskChanged: one of its tasks was cancelled. Before approval, also: work has begun, or been reopened, against it.
            - personUnavailable: someone with a task not yet started is absent, off shift, booked elsewhere or gone, or lacks the skill or the time.
            - assetUnavailable: an asset with such a task has left the break, is booked in another, or is no longer in at its time.
            - bayUnavailable: such a task's bay is gone, or another break has it then.
            - actionChanged: such a task's action is gone, or has other hours, parts, head count, bay or effect. Or its type has a new after, or a lower maxPeople.
            - deliveryLate, partsShort: there is no longer enough of a part, with or without a late order to blame.
            - partsArrived: there is more of a part for want of which it left an asset unserviceable.
            - assetFlown, timePassed (before approval only): an asset with a task has flown again, or a task should have started over 30 minutes ago.
        assetId:
          type: string
        component:
          type: string
        crew:
          type: string
        member:
          type: integer
          format: int32
          minimum: 1
        partId:
          type: string
    Change:
      type: object
      properties:
        madeAt:
          $ref: "#/components/schemas/Instant"
        actor:
          type: string
        action:
          type: string
        subject:
          type: string
    Change1:
      type: object
      properties:
        id:
          type: string
        outcome:
          $ref: "#/components/schemas/Outcome1"
        details:
          type: array
          items:
            type: string
    Choice:
      type: string
      enum:
      - recommended
      - cheapest
      - mostAvailable
    ComingBreak:
      type: object
      properties:
        number:
          type: integer
          format: int32
        spend:
          $ref: "#/components/schemas/Range"
        hours:
          type: array
          items:
            $ref: "#/components/schemas/SkillHours"
        parts:
          type: array
          items:
            $ref: "#/components/schemas/PartNeed"
        assets:
          type: integer
          format: int32
        assetsAvailable:
          $ref: "#/components/schemas/Range"
        missionsLost:
          $ref: "#/components/schemas/Range"
    Component:
      type: object
      required:
      - id
      properties:
        id:
          type: string
        lifetime:
          $ref: "#/components/schemas/Lifetime"
          description: "The time to a local failure. With none, it fails only when\
            \ a report says so."
        propagatedLifetime:
          $ref: "#/components/schemas/Lifetime"
          description: The time to a failure that brings down the whole asset. Not
            with a fixed lifetime.
        actions:
          type: array
          items:
            $ref: "#/components/schemas/Action"
        blockInterval:
          type: number
          exclusiveMinimum: 0
          format: double
          description: The service has it replaced at this interval of use.
        ageLimit:
          type: number
          exclusiveMinimum: 0
          format: double
          description: The service has it replaced before this age.
        failureCost:
          type: number
          format: double
          description: "Of its failing in service, beyond the repair."
          minimum: 0
        after:
          type: array
          items:
            type: string
          description: The components whose tasks must end before a task on this one
            starts. The order holds through one that has no task.
        timeLimit:
          $ref: "#/components/schemas/Period"
          description: The service has it replaced before it has been fitted this
            long.
    ComponentFit:
      type: object
      properties:
        id:
          type: string
        configured:
          $ref: "#/components/schemas/Lifetime"
        failures:
          type: integer
          format: int64
        fit:
          $ref: "#/components/schemas/LifetimeFit"
        reason:
          type: string
        notes:
          type: array
          items:
            type: string
        advice:
          $ref: "#/components/schemas/Advice"
    ComponentState:
      type: object
      required:
      - id
      properties:
        id:
          type: string
        status:
          type: string
          enum:
          - working
          - failed
        age:
          type: number
          format: double
          minimum: 0
        requiredAction:
          type: string
        requiredAnyOf:
          type: array
          items:
            type: string
          description: Any one of these actions does the required work. Not with requiredAction.
        wantedAnyOf:
          type: array
          items:
            type: string
          description: "One of these is planned if the break has room, once the targets\
            \ are met."
        remainingLife:
          $ref: "#/components/schemas/Lifetime"
          description: "A prediction, counted from now, in place of the component's\
            \ lifetime. It is refused on one that has a propagatedLifetime or is in\
            \ a dependency."
        note:
          type: string
          description: For whoever works on it. Its task carries it.
        doubt:
          type: string
          description: Why its state may be wrong. Its task carries it.
        fittedAt:
          $ref: "#/components/schemas/Instant"
        fittedAtMeter:
          type: number
          format: double
          description: "In the service, gives the age where that is left out."
          minimum: 0
        serial:
          type: string
          description: Of the fitted unit.
    ComponentView:
      type: object
      properties:
        id:
          type: string
        status:
          type: string
          enum:
          - working
          - failed
        age:
          type: number
          format: double
        effectiveAge:
          type: number
          format: double
        requiredAction:
          type: string
        requiredAnyOf:
          type: array
          items:
            type: string
        replacementDue:
          type: boolean
        flags:
          type: array
          items:
            $ref: "#/components/schemas/Flag"
        serial:
          type: string
        fittedAt:
          $ref: "#/components/schemas/Instant"
        prediction:
          $ref: "#/components/schemas/Prediction"
    Compromise:
      type: object
      properties:
        weights:
          $ref: "#/components/schemas/Weights1"
        surface:
          $ref: "#/components/schemas/SurfaceOptimum"
        simulated:
          $ref: "#/components/schemas/Evaluation"
    Costs:
      type: object
      required:
      - actions
      - parts
      - labour
      - callOut
      - setup
      - extension
      properties:
        actions:
          type: number
          format: double
          minimum: 0
        parts:
          type: number
          format: double
          minimum: 0
        labour:
          type: number
          format: double
          minimum: 0
        callOut:
          type: number
          format: double
          minimum: 0
        setup:
          type: number
          format: double
          minimum: 0
        extension:
          type: number
          format: double
          minimum: 0
    Crew:
      type: object
      properties:
        id:
          type: string
        count:
          type: integer
          format: int32
          description: "Alike persons, numbered from 1."
          maximum: 100000
          minimum: 0
        contractor:
          type: boolean
        grade:
          type: string
        skills:
          type: array
          items:
            type: string
        fixedCost:
          type: number
          format: double
          description: Paid for each person used.
          minimum: 0
        hourlyRate:
          type: number
          format: double
          minimum: 0
        availableHours:
          type: number
          format: double
          description: Each person is done by the lesser of this and the break's hours
            with its extension.
          minimum: 0
        absentMembers:
          type: array
          items:
            type: integer
            format: int32
          description: The numbers of those who are away for the whole break.
        depot:
          type: string
        shifts:
          type: array
          items:
            $ref: "#/components/schemas/Shift"
          description: "Hours from the break's start. A task lies inside one, and\
            \ no extension moves its end. In for the whole break if absent."
        absences:
          type: array
          items:
            $ref: "#/components/schemas/CrewAbsence"
          description: Hours from the break's start.
        shiftPattern:
          $ref: "#/components/schemas/ShiftPattern"
          description: "In place of shifts. It needs the break's startsAt. Times go\
            \ by the local clock: one that the clocks skip is moved on by the skip,\
            \ and one that they repeat is taken the first time."
    CrewAbsence:
      type: object
      required:
      - member
      - from
      - until
      properties:
        member:
          type: integer
          format: int32
          minimum: 1
        from:
          type: number
          format: double
          minimum: 0
        until:
          type: number
          format: double
          minimum: 0
    Currency:
      type: string
      description: "An ISO 4217 code, such as EUR"
    DateOrder:
      type: string
      enum:
      - dayFirst
      - monthFirst
    DayOfWeek:
      type: string
      enum:
      - monday
      - tuesday
      - wednesday
      - thursday
      - friday
      - saturday
      - sunday
    DeadLetter:
      type: object
      properties:
        id:
          type: integer
          format: int64
        topic:
          type: string
        partition:
          type: integer
          format: int32
        offset:
          type: integer
          format: int64
        key:
          type: string
        value:
          type: string
        headerSchema:
          type: string
        reason:
          type: string
        receivedAt:
          $ref: "#/components/schemas/Instant"
        replayedAt:
          $ref: "#/components/schemas/Instant"
    DecimalMark:
      type: string
      enum:
      - point
      - comma
    Defect:
      type: object
      required:
      - assetId
      - defectId
      - reportedAt
      - description
      properties:
        assetId:
          type: string
        defectId:
          type: string
          description: "With assetId, names the defect. A repeat changes nothing."
        revision:
          type: integer
          format: int32
          description: A higher one corrects the report.
          minimum: 1
        reportedAt:
          $ref: "#/components/schemas/Instant"
          description: At most a day in the future.
        description:
          type: string
        component:
          type: string
          description: Absent where it is on none that the type lists.
        grounding:
          type: boolean
          description: The asset cannot go out with it. A listed component then counts
            as failed.
        hours:
          type: number
          format: double
          description: What mending it should take.
          minimum: 0
        skill:
          type: string
        withdrawn:
          type: boolean
          description: A higher revision with this takes the report back.
    Dependency:
      type: object
      required:
      - trigger
      - dependents
      properties:
        trigger:
          type: string
        dependents:
          type: array
          items:
            type: string
    Doubt:
      type: object
      properties:
        meter:
          type: string
        component:
          type: string
        missionId:
          type: string
        flag:
          $ref: "#/components/schemas/Flag"
        before:
          type: number
          format: double
        reading:
          type: number
          format: double
        explanation:
          type: string
    Due:
      type: object
      properties:
        assetId:
          type: string
        assetName:
          type: string
        component:
          type: string
        overdue:
          type: boolean
        useLeft:
          type: number
          format: double
        unit:
          type: string
        otherUseLeft:
          type: object
          additionalProperties:
            type: number
            format: double
        dueAt:
          $ref: "#/components/schemas/Instant"
        estimated:
          type: boolean
        assumed:
          type: boolean
        doubt:
          type: string
    DueRow:
      type: object
      properties:
        due:
          $ref: "#/components/schemas/Due"
        hours:
          type: number
          format: double
        cost:
          type: number
          format: double
        part:
          type: string
        parts:
          type: integer
          format: int32
        planned:
          type: boolean
    Effect:
      type: object
      properties:
        id:
          type: string
        status:
          type: string
          enum:
          - working
          - failed
        age:
          type: number
          format: double
        effectiveAge:
          type: number
          format: double
        statusBefore:
          type: string
          enum:
          - working
          - failed
        ageBefore:
          type: number
          format: double
        effectiveAgeBefore:
          type: number
          format: double
        action:
          type: string
        flags:
          type: array
          items:
            $ref: "#/components/schemas/Flag"
        explanation:
          type: string
        serial:
          type: string
    EntryKind:
      type: string
      enum:
      - service
      - repair
      - failure
      - defect
      - groundingDefect
    Episode:
      type: object
      properties:
        assetId:
          type: string
        step:
          $ref: "#/components/schemas/Step"
    Estimate:
      type: object
      properties:
        mean:
          type: number
          format: double
        lower:
          type: number
          format: double
        upper:
          type: number
          format: double
    Evaluation:
      type: object
      properties:
        interval:
          type: number
          format: double
        reorderPoint:
          type: integer
          format: int32
        orderQuantity:
          type: integer
          format: int32
        cost:
          type: number
          format: double
        availability:
          type: number
          format: double
        costInterval:
          $ref: "#/components/schemas/Interval"
        availabilityInterval:
          $ref: "#/components/schemas/Interval"
    Evidence:
      type: string
      enum:
      - reported
      - assumed
      - serviceBook
    ExpectedCosts:
      type: object
      required:
      - lostMissions
      - failures
      - later
      properties:
        lostMissions:
          type: number
          format: double
          description: On the next mission.
          minimum: 0
        failures:
          type: number
          format: double
          description: On the next mission.
          minimum: 0
        later:
          type: number
          format: double
          description: "An estimate for all later breaks and missions, above new assets."
    Extension:
      type: object
      required:
      - maxHours
      - costPerHour
      properties:
        maxHours:
          type: number
          format: double
          minimum: 0
        costPerHour:
          type: number
          format: double
          minimum: 0
    Family:
      type: string
      enum:
      - weibull
      - lognormal
      - exponential
    Figures:
      type: object
      required:
      - serviceableWeight
      - readyWeight
      - value
      - cost
      properties:
        serviceableWeight:
          type: number
          format: double
          minimum: 0
        readyWeight:
          type: number
          format: double
          minimum: 0
        value:
          type: number
          format: double
        cost:
          type: number
          format: double
          minimum: 0
        tasks:
          type: integer
          format: int32
          minimum: 0
    Flag:
      type: string
      enum:
      - unrecordedReplacement
      - ageJump
      - ageFall
      - meterJump
      - meterFall
      - dropped
    Fleet:
      type: object
      properties:
        assetTypes:
          type: array
          items:
            $ref: "#/components/schemas/AssetType"
        parts:
          type: array
          items:
            $ref: "#/components/schemas/Part"
        crew:
          type: array
          items:
            $ref: "#/components/schemas/Crew"
        assets:
          type: array
          items:
            $ref: "#/components/schemas/Asset"
        bays:
          type: array
          items:
            $ref: "#/components/schemas/Bay"
    Forbidden:
      type: object
      required:
      - asset
      - component
      properties:
        asset:
          type: string
        component:
          type: string
        action:
          type: string
          description: All work on the component if absent.
    ForbiddenTask:
      type: object
      required:
      - assetId
      - component
      properties:
        assetId:
          type: string
        component:
          type: string
        action:
          type: string
    ForecastReport:
      type: object
      properties:
        settings:
          $ref: "#/components/schemas/ForecastSettings"
        coverage:
          type: number
          format: double
        breaks:
          type: array
          items:
            $ref: "#/components/schemas/ComingBreak"
        overall:
          $ref: "#/components/schemas/Overall"
        warnings:
          type: array
          items:
            type: string
    ForecastSettings:
      type: object
      properties:
        missions:
          type: integer
          format: int32
        replications:
          type: integer
          format: int32
        seed:
          type: integer
          format: int64
        gap:
          type: number
          format: double
        timeLimitSeconds:
          type: number
          format: double
    Format:
      type: string
      enum:
      - json
      - svg
    Frontier:
      type: object
      properties:
        complete:
          type: boolean
        weights:
          $ref: "#/components/schemas/Weights"
        compromise:
          type: integer
          format: int32
        points:
          type: array
          items:
            $ref: "#/components/schemas/Point"
    Gain:
      type: object
      properties:
        over:
          $ref: "#/components/schemas/Strategy"
        missionsCompleted:
          $ref: "#/components/schemas/Estimate"
        cost:
          $ref: "#/components/schemas/Estimate"
        totalCostPerMission:
          $ref: "#/components/schemas/Estimate"
        saving:
          $ref: "#/components/schemas/Estimate"
    Heading:
      type: object
      properties:
        heading:
          type: string
        column:
          type: string
        samples:
          type: array
          items:
            type: string
    Holder:
      type: object
      required:
      - name
      - role
      properties:
        name:
          type: string
        role:
          $ref: "#/components/schemas/Role"
    ImportResult:
      type: object
      properties:
        kind:
          type: string
        preview:
          type: boolean
        rows:
          type: integer
          format: int32
        added:
          type: integer
          format: int32
        updated:
          type: integer
          format: int32
        unchanged:
          type: integer
          format: int32
        changes:
          type: array
          items:
            $ref: "#/components/schemas/Change1"
        columns:
          type: array
          items:
            $ref: "#/components/schemas/Read"
        ignoredColumns:
          type: array
          items:
            type: string
        warnings:
          type: array
          items:
            type: string
    Instant:
      type: string
      format: date-time
      examples:
      - 2022-03-10T16:15:50Z
    Interval:
      type: object
      properties:
        lower:
          type: number
          format: double
        upper:
          type: number
          format: double
    Job:
      type: object
      required:
      - taskId
      - assetId
      - component
      - action
      - crew
      - member
      - startsAt
      - endsAt
      - cost
      properties:
        taskId:
          type: string
        assetId:
          type: string
        component:
          type: string
        action:
          type: string
        part:
          type: string
        crew:
          type: string
        member:
          type: integer
          format: int32
          minimum: 1
        startsAt:
          $ref: "#/components/schemas/Instant"
        endsAt:
          $ref: "#/components/schemas/Instant"
        cost:
          type: number
          format: double
          description: "As planned. On an outsourcing request, without what falls\
            \ to the others in a mixed team."
          minimum: 0
        status:
          $ref: "#/components/schemas/WorkStatus"
          description: On a work order only.
        actualHours:
          type: number
          format: double
          description: "On a work order only, once reported."
          minimum: 0
        actualCost:
          type: number
          format: double
          description: "On a work order only, once reported."
          minimum: 0
        flags:
          type: array
          items:
            $ref: "#/components/schemas/TaskFlag"
          description: "On a work order only: what is odd about its reports."
        helpers:
          type: array
          items:
            $ref: "#/components/schemas/Member"
          description: Those who work on it beside the one who leads.
        bay:
          type: string
          description: "The kind of bay, at the asset's depot."
        bayNumber:
          type: integer
          format: int32
          description: Which of the bays of that kind.
          minimum: 1
        partQuantity:
          type: integer
          format: int32
          description: How many of the part it takes.
          minimum: 1
        after:
          type: array
          items:
            type: string
          description: The components of the asset whose tasks must end first.
        note:
          type: string
          description: "What was reported of the defects that it mends, or why it\
            \ is done early."
        doubt:
          type: string
          description: Why the readings that it rests on may be wrong.
    JsonNode:
      type: object
      properties:
        empty:
          type: boolean
        valueNode:
          type: boolean
        containerNode:
          type: boolean
        missingNode:
          type: boolean
        array:
          type: boolean
        object:
          type: boolean
        nodeType:
          $ref: "#/components/schemas/JsonNodeType"
        pojo:
          type: boolean
        number:
          type: boolean
        integralNumber:
          type: boolean
        floatingPointNumber:
          type: boolean
        short:
          type: boolean
        int:
          type: boolean
        long:
          type: boolean
        float:
          type: boolean
        double:
          type: boolean
        bigDecimal:
          type: boolean
        bigInteger:
          type: boolean
        textual:
          type: boolean
        boolean:
          type: boolean
        "null":
          type: boolean
        binary:
          type: boolean
    JsonNodeType:
      type: string
      enum:
      - array
      - binary
      - boolean
      - missing
      - "null"
      - number
      - object
      - pojo
      - string
    Lifetime:
      oneOf:
      - type: object
        required:
        - distribution
        - shape
        - scale
        description: Survival is exp(-(t / scale)^shape).
        properties:
          distribution:
            type: string
            enum:
            - weibull
          shape:
            type: number
            exclusiveMinimum: 0
          scale:
            type: number
            exclusiveMinimum: 0
      - type: object
        required:
        - distribution
        - mean
        description: Survival is exp(-t / mean).
        properties:
          distribution:
            type: string
            enum:
            - exponential
          mean:
            type: number
            exclusiveMinimum: 0
      - type: object
        required:
        - distribution
        - mean
        - standardDeviation
        description: "The mean and the standard deviation are of the life itself,\
          \ not of its logarithm."
        properties:
          distribution:
            type: string
            enum:
            - lognormal
          mean:
            type: number
            exclusiveMinimum: 0
          standardDeviation:
            type: number
            exclusiveMinimum: 0
      - type: object
        required:
        - distribution
        - reliability
        description: "That chance, for any age and mission."
        properties:
          distribution:
            type: string
            enum:
            - fixed
          reliability:
            type: number
            maximum: 1
            minimum: 0
    LifetimeFit:
      type: object
      properties:
        lifetime:
          $ref: "#/components/schemas/Lifetime"
        parameters:
          type: array
          items:
            $ref: "#/components/schemas/Parameter"
        confidence:
          type: number
          format: double
        failures:
          type: integer
          format: int64
        survivors:
          type: integer
          format: int64
        candidates:
          type: array
          items:
            $ref: "#/components/schemas/Candidate"
        warnings:
          type: array
          items:
            type: string
    LifetimesRequest:
      type: object
      required:
      - assetType
      properties:
        assetType:
          type: string
        distribution:
          $ref: "#/components/schemas/Family"
    Limit:
      type: object
      required:
      - kind
      - used
      - available
      - binding
      - marginalValue
      - marginalReadyWeight
      properties:
        kind:
          type: string
          enum:
          - hours
          - crew
          - stock
          - budget
          - bay
          - shift
        id:
          type: string
          description: "The crew entry, the part or the kind of bay."
        used:
          type: number
          format: double
          minimum: 0
        available:
          type: number
          format: double
          minimum: 0
        binding:
          type: boolean
        marginalValue:
          type: number
          format: double
          description: About what one more unit would buy.
        marginalReadyWeight:
          type: number
          format: double
    LocalDate:
      type: string
      format: date
      examples:
      - 2022-03-10
    LocalTime:
      type: string
      description: "A time of day, such as 05:30"
    LogLife:
      type: object
      properties:
        mu:
          type: number
          format: double
        sigma:
          type: number
          format: double
        muVariance:
          type: number
          format: double
        sigmaVariance:
          type: number
          format: double
        covariance:
          type: number
          format: double
    Member:
      type: object
      required:
      - crew
      - member
      properties:
        crew:
          type: string
        member:
          type: integer
          format: int32
          minimum: 1
    MeterEffect:
      type: object
      properties:
        name:
          type: string
        reading:
          type: number
          format: double
        use:
          type: number
          format: double
        flags:
          type: array
          items:
            $ref: "#/components/schemas/Flag"
        explanation:
          type: string
    Method:
      type: object
      properties:
        seed:
          type: integer
          format: int64
        replications:
          type: integer
          format: int32
        confirmingReplications:
          type: integer
          format: int32
        warmUp:
          type: number
          format: double
        horizon:
          type: number
          format: double
        policiesSimulated:
          type: integer
          format: int32
        confidence:
          type: number
          format: double
    MissionReport:
      type: object
      required:
      - assetId
      - missionId
      - completedAt
      properties:
        assetId:
          type: string
        missionId:
          type: string
          description: "With assetId, names the report. A repeat changes nothing."
        revision:
          type: integer
          format: int32
          description: A higher one corrects the report.
          minimum: 1
        completedAt:
          $ref: "#/components/schemas/Instant"
          description: At most a day in the future.
        components:
          type: array
          items:
            $ref: "#/components/schemas/Reading"
          description: "A component that is left out keeps its status, and ages by\
            \ the meter."
        nextMission:
          $ref: "#/components/schemas/NextMission"
        inspection:
          type: boolean
          description: "The asset did not fly, so no open task lapses."
        meter:
          type: number
          format: double
          description: The asset's own running total. Its rise ages every working
            component that is given no age.
          minimum: 0
        otherMeters:
          type: object
          additionalProperties:
            type: number
            format: double
          description: "Readings by name, such as engineHours."
        meterReplaced:
          type: boolean
          description: "The meter's reading is a new starting point, and adds no use."
    Move:
      type: object
      required:
      - moveId
      - occurredAt
      properties:
        moveId:
          type: string
        serial:
          type: string
        occurredAt:
          $ref: "#/components/schemas/Instant"
        from:
          $ref: "#/components/schemas/Place"
        to:
          $ref: "#/components/schemas/Place"
        age:
          type: number
          format: double
    NewToken:
      type: object
      properties:
        name:
          type: string
        role:
          $ref: "#/components/schemas/Role"
        token:
          type: string
    NextMission:
      type: object
      required:
      - duration
      properties:
        duration:
          type: number
          format: double
          minimum: 0
        minReliability:
          type: number
          format: double
          maximum: 1
          minimum: 0
        startsAt:
          $ref: "#/components/schemas/Instant"
          description: The asset's departure from a break.
    Noun:
      type: object
      properties:
        one:
          type: string
        many:
          type: string
    Objective:
      type: string
      enum:
      - maxReliability
      - minCost
      - minTotalCost
    Obstacle:
      type: object
      required:
      - kind
      - detail
      properties:
        kind:
          type: string
          enum:
          - required
          - failed
          - design
          - hours
          - skill
          - stock
          - budget
          - closed
          - search
          - stay
          - bay
          - forbidden
          description: "Listed first: required (required work is not planned) and\
            \ failed (the structure is down). What the least work that would mend\
            \ the asset lacks: hours, skill, stock, budget, stay, bay. Otherwise design\
            \ (no work would do), closed (a replan has closed the asset), forbidden\
            \ (a planner has ruled the work out) or search (no one limit is to blame)."
        subject:
          type: string
        detail:
          type: string
        remedy:
          type: string
          description: "What would remove it, such as one more of a part."
    Occurrences:
      type: object
      properties:
        startsAt:
          type: array
          items:
            type: string
            format: date-time
            examples:
            - 2022-03-10T16:15:50Z
    OrderNews:
      type: object
      properties:
        partId:
          type: string
        quantity:
          type: integer
          format: int32
        expectedAt:
          $ref: "#/components/schemas/Instant"
    Outcome:
      type: object
      required:
      - id
      - reliabilityBefore
      - reliability
      - minReliability
      - meetsTarget
      - cost
      properties:
        id:
          type: string
        reliabilityBefore:
          type: number
          format: double
          maximum: 1
          minimum: 0
        reliability:
          type: number
          format: double
          maximum: 1
          minimum: 0
        minReliability:
          type: number
          format: double
          maximum: 1
          minimum: 0
        serviceable:
          type: boolean
          description: "Its structure works, and all its required work is planned."
        meetsTarget:
          type: boolean
        cost:
          type: number
          format: double
          minimum: 0
        shortfall:
          $ref: "#/components/schemas/Shortfall"
    Outcome1:
      type: string
      enum:
      - added
      - updated
      - unchanged
    Outcome2:
      type: object
      properties:
        strategy:
          $ref: "#/components/schemas/Strategy"
        missionsCompleted:
          $ref: "#/components/schemas/Estimate"
        missionsPredicted:
          $ref: "#/components/schemas/Estimate"
        cost:
          $ref: "#/components/schemas/Estimate"
        costPerMission:
          type: number
          format: double
        tasks:
          $ref: "#/components/schemas/Estimate"
        completedByMission:
          type: array
          items:
            type: number
            format: double
        setting:
          type: string
        totalCostPerMission:
          $ref: "#/components/schemas/Estimate"
    Outcomes:
      type: object
      properties:
        taken:
          type: integer
          format: int32
        repeated:
          type: integer
          format: int32
        expired:
          type: integer
          format: int32
        passedOver:
          type: integer
          format: int32
    OutsourcingRequest:
      type: object
      required:
      - requestId
      - breakId
      - revision
      - status
      - crew
      - cost
      - tasks
      - withdrawnTaskIds
      properties:
        requestId:
          type: string
        breakId:
          type: string
        revision:
          type: integer
          format: int32
          description: Rises with each change. The highest is the one in force.
          minimum: 1
        status:
          $ref: "#/components/schemas/WorkStatus"
        crew:
          type: string
        cost:
          type: number
          format: double
          description: "Its tasks, with their parts, and the fixed cost of each of\
            \ its people."
          minimum: 0
        tasks:
          type: array
          items:
            $ref: "#/components/schemas/Job"
        withdrawnTaskIds:
          type: array
          items:
            type: string
          description: "Tasks that it listed before the latest replan, and lists no\
            \ more."
    Overall:
      type: object
      properties:
        spend:
          $ref: "#/components/schemas/Range"
        hours:
          type: array
          items:
            $ref: "#/components/schemas/SkillHours"
        parts:
          type: array
          items:
            $ref: "#/components/schemas/PartOutlook"
        missionsLost:
          $ref: "#/components/schemas/Range"
        totalCost:
          $ref: "#/components/schemas/Range"
    PageAbsence:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/Absence"
        total:
          type: integer
          format: int64
        offset:
          type: integer
          format: int32
        limit:
          type: integer
          format: int32
    PageAssetType:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/AssetType"
        total:
          type: integer
          format: int64
        offset:
          type: integer
          format: int32
        limit:
          type: integer
          format: int32
    PageAssetView:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/AssetView"
        total:
          type: integer
          format: int64
        offset:
          type: integer
          format: int32
        limit:
          type: integer
          format: int32
    PageAssignment:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/Assignment"
        total:
          type: integer
          format: int64
        offset:
          type: integer
          format: int32
        limit:
          type: integer
          format: int32
    PageBay:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/Bay"
        total:
          type: integer
          format: int64
        offset:
          type: integer
          format: int32
        limit:
          type: integer
          format: int32
    PageBreakView:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/BreakView"
        total:
          type: integer
          format: int64
        offset:
          type: integer
          format: int32
        limit:
          type: integer
          format: int32
    PageChange:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/Change"
        total:
          type: integer
          format: int64
        offset:
          type: integer
          format: int32
        limit:
          type: integer
          format: int32
    PageCrew:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/Crew"
        total:
          type: integer
          format: int64
        offset:
          type: integer
          format: int32
        limit:
          type: integer
          format: int32
    PageDeadLetter:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/DeadLetter"
        total:
          type: integer
          format: int64
        offset:
          type: integer
          format: int32
        limit:
          type: integer
          format: int32
    PageDue:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/Due"
        total:
          type: integer
          format: int64
        offset:
          type: integer
          format: int32
        limit:
          type: integer
          format: int32
    PageDueRow:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/DueRow"
        total:
          type: integer
          format: int64
        offset:
          type: integer
          format: int32
        limit:
          type: integer
          format: int32
    PageOutsourcingRequest:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/OutsourcingRequest"
        total:
          type: integer
          format: int64
        offset:
          type: integer
          format: int32
        limit:
          type: integer
          format: int32
    PagePartOrder:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/PartOrder"
        total:
          type: integer
          format: int64
        offset:
          type: integer
          format: int32
        limit:
          type: integer
          format: int32
    PagePartRow:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/PartRow"
        total:
          type: integer
          format: int64
        offset:
          type: integer
          format: int32
        limit:
          type: integer
          format: int32
    PagePartView:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/PartView"
        total:
          type: integer
          format: int64
        offset:
          type: integer
          format: int32
        limit:
          type: integer
          format: int32
    PagePlanSummary:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/PlanSummary"
        total:
          type: integer
          format: int64
        offset:
          type: integer
          format: int32
        limit:
          type: integer
          format: int32
    PagePunctualityRow:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/PunctualityRow"
        total:
          type: integer
          format: int64
        offset:
          type: integer
          format: int32
        limit:
          type: integer
          format: int32
    PageReceipt:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/Receipt"
        total:
          type: integer
          format: int64
        offset:
          type: integer
          format: int32
        limit:
          type: integer
          format: int32
    PageRecordEntry:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/RecordEntry"
        total:
          type: integer
          format: int64
        offset:
          type: integer
          format: int32
        limit:
          type: integer
          format: int32
    PageSchedule:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/Schedule"
        total:
          type: integer
          format: int64
        offset:
          type: integer
          format: int32
        limit:
          type: integer
          format: int32
    PageSpendRow:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/SpendRow"
        total:
          type: integer
          format: int64
        offset:
          type: integer
          format: int32
        limit:
          type: integer
          format: int32
    PageStep:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/Step"
        total:
          type: integer
          format: int64
        offset:
          type: integer
          format: int32
        limit:
          type: integer
          format: int32
    PageStudy:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/Study"
        total:
          type: integer
          format: int64
        offset:
          type: integer
          format: int32
        limit:
          type: integer
          format: int32
    PageSuggestion:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/Suggestion"
        total:
          type: integer
          format: int64
        offset:
          type: integer
          format: int32
        limit:
          type: integer
          format: int32
    PageTaskView:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/TaskView"
        total:
          type: integer
          format: int64
        offset:
          type: integer
          format: int32
        limit:
          type: integer
          format: int32
    PageToken:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/Token"
        total:
          type: integer
          format: int64
        offset:
          type: integer
          format: int32
        limit:
          type: integer
          format: int32
    PageUptimeRow:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/UptimeRow"
        total:
          type: integer
          format: int64
        offset:
          type: integer
          format: int32
        limit:
          type: integer
          format: int32
    PageWebhook:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/Webhook"
        total:
          type: integer
          format: int64
        offset:
          type: integer
          format: int32
        limit:
          type: integer
          format: int32
    PageWebhookDelivery:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/WebhookDelivery"
        total:
          type: integer
          format: int64
        offset:
          type: integer
          format: int32
        limit:
          type: integer
          format: int32
    PageWorkOrder:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/WorkOrder"
        total:
          type: integer
          format: int64
        offset:
          type: integer
          format: int32
        limit:
          type: integer
          format: int32
    PageWorstRow:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/WorstRow"
        total:
          type: integer
          format: int64
        offset:
          type: integer
          format: int32
        limit:
          type: integer
          format: int32
    Parameter:
      type: object
      properties:
        name:
          type: string
        estimate:
          type: number
          format: double
        lower:
          type: number
          format: double
        upper:
          type: number
          format: double
    Part:
      type: object
      required:
      - price
      properties:
        id:
          type: string
        price:
          type: number
          format: double
          minimum: 0
        stock:
          type: integer
          format: int32
          description: Unlimited if absent.
          minimum: 0
        reconditioned:
          $ref: "#/components/schemas/Reconditioned"
          description: "A pool in which a share of the units are used ones of this\
            \ age. A unit costs (1 - share) * the part's price + share * p, where\
            \ p is the pool's price, or else the part's price / (1 + age)^discountExponent\
            \ + age^ageingExponent. To let the planner choose between new and used,\
            \ give two actions with two parts."
        reorderPoint:
          type: integer
          format: int32
          description: The service orders once the stock that is free or on order
            falls to this.
          minimum: 0
        orderQuantity:
          type: integer
          format: int32
          minimum: 1
    PartCondition:
      type: string
      enum:
      - new
      - reconditioned
    PartNeed:
      type: object
      properties:
        part:
          type: string
        needed:
          $ref: "#/components/schemas/Range"
        neededSoFar:
          $ref: "#/components/schemas/Range"
        suppliedSoFar:
          type: number
          format: double
        chanceShort:
          type: number
          format: double
    PartOrder:
      type: object
      required:
      - orderId
      - partId
      - quantity
      - orderedAt
      properties:
        orderId:
          type: string
        revision:
          type: integer
          format: int32
          description: "1, and 2 once it is cancelled. The highest counts."
          minimum: 1
        partId:
          type: string
        quantity:
          type: integer
          format: int64
          minimum: 1
        orderedAt:
          $ref: "#/components/schemas/Instant"
        expectedAt:
          $ref: "#/components/schemas/Instant"
        received:
          type: integer
          format: int64
          description: How much of it has come.
          minimum: 0
        status:
          type: string
          enum:
          - open
          - received
          - cancelled
          description: cancelled calls off what is still to come.
    PartOutlook:
      type: object
      properties:
        part:
          type: string
        stock:
          type: integer
          format: int32
        onOrder:
          type: integer
          format: int32
        needed:
          $ref: "#/components/schemas/Range"
        shortBy:
          $ref: "#/components/schemas/Range"
        shortFrom:
          type: integer
          format: int32
    PartRow:
      type: object
      properties:
        partId:
          type: string
        stock:
          type: integer
          format: int64
        coming:
          type: integer
          format: int64
        reserved:
          type: integer
          format: int64
        needed:
          type: integer
          format: int64
        toBuy:
          type: integer
          format: int64
        cost:
          type: number
          format: double
    PartView:
      type: object
      properties:
        id:
          type: string
        price:
          type: number
          format: double
        reconditioned:
          $ref: "#/components/schemas/Reconditioned"
        reorderPoint:
          type: integer
          format: int32
        orderQuantity:
          type: integer
          format: int32
        stock:
          type: integer
          format: int64
        reserved:
          type: integer
          format: int64
        available:
          type: integer
          format: int64
        onOrder:
          type: integer
          format: int64
        inTransit:
          type: integer
          format: int64
    Period:
      type: string
      description: "An ISO 8601 period, such as P6M"
    Pin:
      type: object
      required:
      - asset
      - component
      properties:
        asset:
          type: string
        component:
          type: string
        action:
          type: string
        crew:
          type: string
          description: Of the person who leads it.
        member:
          type: integer
          format: int32
          minimum: 1
        start:
          type: number
          format: double
          minimum: 0
    PinnedTask:
      type: object
      required:
      - assetId
      - component
      properties:
        assetId:
          type: string
        component:
          type: string
        action:
          type: string
        crew:
          type: string
        member:
          type: integer
          format: int32
        startsAt:
          $ref: "#/components/schemas/Instant"
    Pins:
      type: object
      properties:
        pinned:
          type: array
          items:
            $ref: "#/components/schemas/PinnedTask"
        forbidden:
          type: array
          items:
            $ref: "#/components/schemas/ForbiddenTask"
    PinsTried:
      type: object
      properties:
        effect:
          type: string
        pinned:
          $ref: "#/components/schemas/Figures"
        unpinned:
          $ref: "#/components/schemas/Figures"
        warnings:
          type: array
          items:
            type: string
    Place:
      type: object
      required:
      - assetId
      - component
      properties:
        assetId:
          type: string
        component:
          type: string
    Plan:
      type: object
      required:
      - status
      - objective
      - value
      - bound
      - gap
      - readyWeight
      - readyWeightBound
      - cost
      - costs
      - solveSeconds
      - assets
      - tasks
      - limits
      properties:
        status:
          type: string
          enum:
          - optimal
          - feasible
          description: "Optimal is proved: the earlier steps of the objective exactly,\
            \ and the value to a relative gap of 1e-6."
        objective:
          $ref: "#/components/schemas/Objective"
        keepServiceable:
          type: boolean
          description: Whether the serviceable weight came before all else.
        value:
          type: number
          format: double
          description: "The sum of weight times reliability, or the cost; under minTotalCost,\
            \ with the expected costs."
        bound:
          type: number
          format: double
          description: No plan that does as well by the earlier steps of the objective
            has a better value.
        gap:
          type: number
          format: double
          description: "|value - bound| / max(|value|, |bound|)."
          minimum: 0
        serviceableWeight:
          type: number
          format: double
          description: The weight of the assets that can go out.
          minimum: 0
        serviceableWeightBound:
          type: number
          format: double
          minimum: 0
        readyWeight:
          type: number
          format: double
          description: The weight of the assets that meet their target.
          minimum: 0
        readyWeightBound:
          type: number
          format: double
          minimum: 0
        cost:
          type: number
          format: double
          minimum: 0
        costs:
          $ref: "#/components/schemas/Costs"
        solveSeconds:
          type: number
          format: double
          description: From the parsed problem to the checked plan.
          minimum: 0
        assets:
          type: array
          items:
            $ref: "#/components/schemas/Outcome"
        tasks:
          type: array
          items:
            $ref: "#/components/schemas/Task"
        limits:
          type: array
          items:
            $ref: "#/components/schemas/Limit"
        expectedCosts:
          $ref: "#/components/schemas/ExpectedCosts"
          description: "Under minTotalCost: what the fleet is expected to cost once\
            \ the work is done."
        nearlyWorthDoing:
          type: array
          items:
            $ref: "#/components/schemas/CandidateTask"
          description: "Under minTotalCost: the work left out that comes nearest to\
            \ paying for itself."
        unpinned:
          $ref: "#/components/schemas/Figures"
          description: "Where work is pinned or forbidden: the best plan found with\
            \ no such choice, in up to two fifths of the time limit."
    PlanReply:
      type: object
      properties:
        staleAssets:
          type: array
          items:
            type: string
        requiredActionsLeft:
          type: integer
          format: int64
        warnings:
          type: array
          items:
            type: string
        assetsBookedElsewhere:
          type: array
          items:
            type: string
        breakId:
          type: string
        revision:
          type: integer
          format: int32
        plannedAt:
          $ref: "#/components/schemas/Instant"
        caughtUp:
          type: boolean
        status:
          type: string
          enum:
          - optimal
          - feasible
        objective:
          $ref: "#/components/schemas/Objective"
        keepServiceable:
          type: boolean
        value:
          type: number
          format: double
        bound:
          type: number
          format: double
        gap:
          type: number
          format: double
        serviceableWeight:
          type: number
          format: double
        serviceableWeightBound:
          type: number
          format: double
        readyWeight:
          type: number
          format: double
        readyWeightBound:
          type: number
          format: double
        cost:
          type: number
          format: double
        costs:
          $ref: "#/components/schemas/Costs"
        solveSeconds:
          type: number
          format: double
        assets:
          type: array
          items:
            $ref: "#/components/schemas/Outcome"
        tasks:
          type: array
          items:
            $ref: "#/components/schemas/PlannedTask"
        limits:
          type: array
          items:
            $ref: "#/components/schemas/Limit"
        expectedCosts:
          $ref: "#/components/schemas/ExpectedCosts"
        nearlyWorthDoing:
          type: array
          items:
            $ref: "#/components/schemas/CandidateTask"
        unpinned:
          $ref: "#/components/schemas/Figures"
    PlanSummary:
      type: object
      required:
      - breakId
      - revision
      - status
      - objective
      - value
      - bound
      - gap
      - cost
      - assets
      - assetsMissingTarget
      - tasks
      - workOrders
      - assignments
      - outsourcingRequests
      - caughtUp
      - staleAssetCount
      - staleAssets
      - plannedAt
      properties:
        breakId:
          type: string
        revision:
          type: integer
          format: int32
          description: Rises with each change. The highest is the one in force.
          minimum: 1
        update:
          type: integer
          format: int32
          description: "0, and one more each time that this revision is published\
            \ again because outdated has changed."
          minimum: 0
        status:
          type: string
          enum:
          - optimal
          - feasible
          - cancelled
        assetsUnserviceable:
          type: integer
          format: int32
          description: Assets that must not go out as planned.
          minimum: 0
        unserviceable:
          type: array
          items:
            $ref: "#/components/schemas/Unserviceable"
          description: The first hundred of them.
        outdated:
          type: array
          items:
            type: string
          description: "Why the plan is no longer right, in up to 50 sentences. Absent\
            \ while it is right."
        outdatedBy:
          type: array
          items:
            $ref: "#/components/schemas/Cause"
          description: "The same for a program, in the same order. More reasons may\
            \ be added."
        objective:
          $ref: "#/components/schemas/Objective"
        value:
          type: number
          format: double
        bound:
          type: number
          format: double
        gap:
          type: number
          format: double
          minimum: 0
        cost:
          type: number
          format: double
          minimum: 0
        expectedCosts:
          $ref: "#/components/schemas/ExpectedCosts"
          description: "Under minTotalCost: with the cost, these make up the value."
        assets:
          type: integer
          format: int32
          minimum: 0
        assetsMissingTarget:
          type: integer
          format: int64
          minimum: 0
        requiredActionsLeft:
          type: integer
          format: int64
          description: "Required actions that are not planned, and limits on age that\
            \ no action can keep."
          minimum: 0
        tasks:
          type: integer
          format: int32
          minimum: 0
        workOrders:
          type: integer
          format: int64
          minimum: 0
        assignments:
          type: integer
          format: int64
          minimum: 0
        outsourcingRequests:
          type: integer
          format: int64
          minimum: 0
        caughtUp:
          type: boolean
          description: "Whether every event that was in Kafka when the break fell\
            \ due had been taken, none was found lost in the 7 days before, and no\
            \ import was half stored."
        staleAssetCount:
          type: integer
          format: int32
          description: Assets with no report since their last break.
          minimum: 0
        staleAssets:
          type: array
          items:
            type: string
          description: The first hundred of them.
        plannedAt:
          $ref: "#/components/schemas/Instant"
    PlannedTask:
      type: object
      properties:
        note:
          type: string
        helpers:
          type: array
          items:
            $ref: "#/components/schemas/Member"
        cost:
          type: number
          format: double
        part:
          type: string
        partQuantity:
          type: integer
          format: int32
        start:
          type: number
          format: double
        doubt:
          type: string
        crew:
          type: string
        component:
          type: string
        reliabilityLostIfDropped:
          type: number
          format: double
        bayNumber:
          type: integer
          format: int32
        member:
          type: integer
          format: int32
        action:
          type: string
        end:
          type: number
          format: double
        savings:
          $ref: "#/components/schemas/Savings"
        bay:
          type: string
        after:
          type: array
          items:
            type: string
        asset:
          type: string
        taskId:
          type: string
        startsAt:
          $ref: "#/components/schemas/Instant"
        endsAt:
          $ref: "#/components/schemas/Instant"
    Point:
      type: object
      properties:
        cost:
          type: number
          format: double
        value:
          type: number
          format: double
        bound:
          type: number
          format: double
        desirability:
          type: number
          format: double
        plan:
          $ref: "#/components/schemas/Plan"
    Prediction:
      type: object
      properties:
        remainingLife:
          $ref: "#/components/schemas/Lifetime"
        madeAt:
          $ref: "#/components/schemas/Instant"
        useSince:
          type: number
          format: double
    Problem:
      type: object
      required:
      - assetTypes
      - crew
      - assets
      - break
      properties:
        assetTypes:
          type: array
          items:
            $ref: "#/components/schemas/AssetType"
        parts:
          type: array
          items:
            $ref: "#/components/schemas/Part"
        crew:
          type: array
          items:
            $ref: "#/components/schemas/Crew"
          description: "At most 5,000 entries, with a million people in all."
        assets:
          type: array
          items:
            $ref: "#/components/schemas/Asset"
          description: At most 3 million components in all.
        replan:
          $ref: "#/components/schemas/Replan"
        bays:
          type: array
          items:
            $ref: "#/components/schemas/Bay"
        break:
          $ref: "#/components/schemas/BreakWindow"
    ProblemDetail:
      type: object
      required:
      - type
      - title
      - status
      - detail
      properties:
        type:
          type: string
        title:
          type: string
        status:
          type: integer
        detail:
          type: string
        errors:
          type: array
          items:
            type: object
            required:
            - path
            - message
            properties:
              path:
                type: string
              message:
                type: string
    PunctualityRow:
      type: object
      properties:
        of:
          $ref: "#/components/schemas/Subject"
        done:
          type: integer
          format: int64
        onTime:
          type: integer
          format: int64
        late:
          type: integer
          format: int64
        shareOnTime:
          type: number
          format: double
    Range:
      type: object
      properties:
        mean:
          type: number
          format: double
        lower:
          type: number
          format: double
        upper:
          type: number
          format: double
    Read:
      type: object
      properties:
        heading:
          type: string
        column:
          type: string
    Reading:
      type: object
      required:
      - id
      properties:
        id:
          type: string
        status:
          type: string
          enum:
          - working
          - failed
        age:
          type: number
          format: double
          description: The use of the fitted unit since it was fitted.
          minimum: 0
        remainingLife:
          $ref: "#/components/schemas/Lifetime"
          description: "A prediction, counted from this report."
    ReadingRuling:
      type: object
      required:
      - missionId
      - verdict
      properties:
        missionId:
          type: string
        meter:
          type: string
        component:
          type: string
        verdict:
          $ref: "#/components/schemas/RulingOutcome"
    Reason:
      type: string
      enum:
      - failure
      - workDue
      - underTarget
      - earlierWorkLost
      - workNotNeeded
      - assetFlown
      - partsArrived
      - timePassed
      - taskChanged
      - workBookedEarlier
      - assetUnavailable
      - personUnavailable
      - actionChanged
      - bayUnavailable
      - deliveryLate
      - partsShort
    Receipt:
      type: object
      required:
      - receiptId
      - partId
      - quantity
      - receivedAt
      properties:
        receiptId:
          type: string
          description: A repeat changes nothing.
        partId:
          type: string
        quantity:
          type: integer
          format: int32
          minimum: 1
        receivedAt:
          $ref: "#/components/schemas/Instant"
        orderId:
          type: string
          description: The part order that it fills.
        revision:
          type: integer
          format: int32
          description: "A higher one corrects the receipt, and the stock and orders\
            \ with it. A count that came after the delivery stands."
          minimum: 1
        withdrawn:
          type: boolean
          description: "A higher revision with this takes the receipt back, as for\
            \ one under the wrong part."
    Reconditioned:
      type: object
      required:
      - share
      - age
      properties:
        share:
          type: number
          format: double
          maximum: 1
          minimum: 0
        age:
          type: number
          format: double
          minimum: 0
        price:
          type: number
          format: double
          minimum: 0
        discountExponent:
          type: number
          format: double
          minimum: 0
        ageingExponent:
          type: number
          format: double
          minimum: 0
    RecordEntry:
      type: object
      properties:
        at:
          $ref: "#/components/schemas/Instant"
        kind:
          $ref: "#/components/schemas/EntryKind"
        component:
          type: string
        action:
          type: string
        meter:
          type: number
          format: double
        late:
          type: boolean
        people:
          type: array
          items:
            $ref: "#/components/schemas/Member"
        part:
          type: string
        note:
          type: string
        taskId:
          type: string
        evidence:
          $ref: "#/components/schemas/Evidence"
    Registration:
      type: object
      properties:
        assetTypes:
          $ref: "#/components/schemas/Tally"
        parts:
          $ref: "#/components/schemas/Tally"
        crew:
          $ref: "#/components/schemas/Tally"
        assets:
          $ref: "#/components/schemas/Tally"
        bays:
          $ref: "#/components/schemas/Tally"
    RepairReport:
      type: object
      required:
      - repairId
      - component
      - action
      - occurredAt
      properties:
        repairId:
          type: string
        component:
          type: string
        action:
          type: string
        occurredAt:
          $ref: "#/components/schemas/Instant"
        partCondition:
          $ref: "#/components/schemas/PartCondition"
        actualCost:
          type: number
          format: double
    Replan:
      type: object
      properties:
        elapsedHours:
          type: number
          format: double
          description: No new task starts before this hour.
          minimum: 0
        started:
          type: array
          items:
            $ref: "#/components/schemas/Booking"
          description: "Tasks that stay as they are, and take their share of people,\
            \ stock and budget even past a limit that has since shrunk. Component\
            \ states are those from before them."
        previous:
          type: array
          items:
            $ref: "#/components/schemas/Booking"
          description: "Among equal plans, the one that keeps most of these wins."
        closedAssets:
          type: array
          items:
            type: string
          description: Assets that get no work beyond what has started.
        pinned:
          type: array
          items:
            $ref: "#/components/schemas/Pin"
          description: "Tasks that the plan must have. What is left out is for the\
            \ planner to choose. One that cannot be done is refused, with the rule\
            \ that it breaks."
        forbidden:
          type: array
          items:
            $ref: "#/components/schemas/Forbidden"
          description: Tasks that the plan must not have.
    ReplanRequest:
      type: object
      properties:
        reason:
          type: string
        withoutCrew:
          type: array
          items:
            type: string
        withCrew:
          type: array
          items:
            type: string
    Replay:
      type: object
      properties:
        replayed:
          type: integer
          format: int32
        stillRefused:
          type: integer
          format: int32
    ReportDueRow:
      type: object
      properties:
        from:
          $ref: "#/components/schemas/LocalDate"
        to:
          $ref: "#/components/schemas/LocalDate"
        currency:
          type: string
        overall:
          $ref: "#/components/schemas/DueRow"
        rows:
          $ref: "#/components/schemas/PageDueRow"
    ReportPartRow:
      type: object
      properties:
        from:
          $ref: "#/components/schemas/LocalDate"
        to:
          $ref: "#/components/schemas/LocalDate"
        currency:
          type: string
        overall:
          $ref: "#/components/schemas/PartRow"
        rows:
          $ref: "#/components/schemas/PagePartRow"
    ReportPunctualityRow:
      type: object
      properties:
        from:
          $ref: "#/components/schemas/LocalDate"
        to:
          $ref: "#/components/schemas/LocalDate"
        currency:
          type: string
        overall:
          $ref: "#/components/schemas/PunctualityRow"
        rows:
          $ref: "#/components/schemas/PagePunctualityRow"
    ReportSpendRow:
      type: object
      properties:
        from:
          $ref: "#/components/schemas/LocalDate"
        to:
          $ref: "#/components/schemas/LocalDate"
        currency:
          type: string
        overall:
          $ref: "#/components/schemas/SpendRow"
        rows:
          $ref: "#/components/schemas/PageSpendRow"
    ReportUptimeRow:
      type: object
      properties:
        from:
          $ref: "#/components/schemas/LocalDate"
        to:
          $ref: "#/components/schemas/LocalDate"
        currency:
          type: string
        overall:
          $ref: "#/components/schemas/UptimeRow"
        rows:
          $ref: "#/components/schemas/PageUptimeRow"
    ReportWorstRow:
      type: object
      properties:
        from:
          $ref: "#/components/schemas/LocalDate"
        to:
          $ref: "#/components/schemas/LocalDate"
        currency:
          type: string
        overall:
          $ref: "#/components/schemas/WorstRow"
        rows:
          $ref: "#/components/schemas/PageWorstRow"
    Role:
      type: string
      enum:
      - viewer
      - reporter
      - planner
      - admin
    RulingOutcome:
      type: string
      enum:
      - confirmed
      - struck
      - open
    Saving:
      type: object
      properties:
        costNow:
          type: number
          format: double
        costIfAdopted:
          type: number
          format: double
        replaceAt:
          type: number
          format: double
        share:
          type: number
          format: double
    Savings:
      type: object
      required:
      - now
      - later
      properties:
        now:
          type: number
          format: double
          description: Off the lost missions and failures of the next mission.
        later:
          type: number
          format: double
    Schedule:
      type: object
      required:
      - cron
      - timeZone
      - hours
      - objective
      properties:
        autoComplete:
          type: boolean
          description: "Count each task as done at its planned end, though never before\
            \ the last report that the plan knew of. A work report overrides that."
        hours:
          type: number
          format: double
          description: The length of the break.
          minimum: 0
        extension:
          $ref: "#/components/schemas/Extension"
          description: Paid time past the end of the break.
        depot:
          type: string
          description: "Only this depot's assets, with its crew and the crew of no\
            \ depot."
        autoReplan:
          type: boolean
          description: "Plan again, unasked, once the plan is outdated."
        objective:
          $ref: "#/components/schemas/Objective"
        crew:
          type: array
          items:
            type: string
          description: All if absent.
        assets:
          type: array
          items:
            type: string
          description: All in service if absent.
        keepServiceable:
          type: boolean
          description: Put the most weight of serviceable assets before all else.
        requireApproval:
          type: boolean
          description: "The plan holds its parts, people and bays, but nothing is\
            \ published until a planner approves."
        timeLimitSeconds:
          type: number
          exclusiveMinimum: 0
          format: double
          description: For the solve.
          maximum: 3600
        gap:
          type: number
          format: double
          description: "The search stops once the plan is proved to be within this\
            \ fraction of the best. If absent, a small break is proved optimal and\
            \ a large one stops at the default gap."
          maximum: 1
          minimum: 0
        dueWithinDays:
          type: integer
          format: int32
          description: "Where an asset's next break is not known, a service is required\
            \ if its date is within so many days."
          maximum: 3660
          minimum: 0
        budget:
          type: number
          format: double
          description: "Caps the whole cost, under both objectives."
          minimum: 0
        id:
          type: string
        cron:
          type: string
        timeZone:
          type: string
          description: "In which explanations tell the time, such as Europe/Paris."
        planAheadMinutes:
          type: integer
          format: int32
    Service:
      type: object
      required:
      - id
      - hours
      properties:
        id:
          type: string
        everyUse:
          type: number
          exclusiveMinimum: 0
          format: double
          description: Of the asset's own meter.
        everyTime:
          $ref: "#/components/schemas/Period"
        everyMeter:
          type: object
          additionalProperties:
            type: number
            format: double
          description: "Of its other meters, by name."
        includes:
          type: array
          items:
            type: string
          description: The services that doing this one also does.
        hours:
          type: number
          format: double
        hoursByGrade:
          type: object
          additionalProperties:
            type: number
            format: double
        cost:
          type: number
          format: double
        skill:
          type: string
        part:
          type: string
        people:
          type: integer
          format: int32
        needs:
          type: object
          additionalProperties:
            type: integer
            format: int32
        bay:
          type: string
        partQuantity:
          type: integer
          format: int32
    ServiceRecord:
      type: object
      required:
      - id
      properties:
        id:
          type: string
        doneAt:
          $ref: "#/components/schemas/Instant"
        doneAtMeter:
          type: number
          format: double
          minimum: 0
        doneAtMeters:
          type: object
          additionalProperties:
            type: number
            format: double
    SheetLayout:
      type: object
      properties:
        headings:
          type: array
          items:
            $ref: "#/components/schemas/Heading"
        remembered:
          type: boolean
        sheet:
          type: string
        sheets:
          type: array
          items:
            type: string
        dates:
          $ref: "#/components/schemas/DateOrder"
        decimal:
          $ref: "#/components/schemas/DecimalMark"
    Shift:
      type: object
      required:
      - from
      - until
      properties:
        from:
          type: number
          format: double
          minimum: 0
        until:
          type: number
          format: double
          minimum: 0
    ShiftPattern:
      type: object
      required:
      - timeZone
      - shifts
      properties:
        timeZone:
          $ref: "#/components/schemas/ZoneId"
          description: Such as Europe/Paris.
        shifts:
          type: array
          items:
            $ref: "#/components/schemas/Weekly"
    Shortfall:
      type: object
      required:
      - bestReliability
      - obstacles
      properties:
        bestReliability:
          type: number
          format: double
          description: "With no limit on people, parts or money."
          maximum: 1
          minimum: 0
        obstacles:
          type: array
          items:
            $ref: "#/components/schemas/Obstacle"
        longestMission:
          type: number
          format: double
          description: "The longest mission that it can fly at its target, as planned.\
            \ Absent while required work is left."
          minimum: 0
    SimulationReport:
      type: object
      properties:
        settings:
          $ref: "#/components/schemas/SimulationSettings"
        missionsScheduled:
          type: integer
          format: int64
        confidence:
          type: number
          format: double
        strategies:
          type: array
          items:
            $ref: "#/components/schemas/Outcome2"
        gains:
          type: array
          items:
            $ref: "#/components/schemas/Gain"
        warnings:
          type: array
          items:
            type: string
    SimulationSettings:
      type: object
      properties:
        missions:
          type: integer
          format: int32
        replications:
          type: integer
          format: int32
        seed:
          type: integer
          format: int64
        replaceAt:
          type: number
          format: double
        gap:
          type: number
          format: double
        timeLimitSeconds:
          type: number
          format: double
        trueLives:
          type: number
          format: double
    Site:
      type: object
      properties:
        asset:
          $ref: "#/components/schemas/Noun"
        mission:
          $ref: "#/components/schemas/Noun"
        break:
          $ref: "#/components/schemas/Noun"
        currency:
          $ref: "#/components/schemas/Currency"
        timeZone:
          $ref: "#/components/schemas/ZoneId"
    SkillHours:
      type: object
      properties:
        skill:
          type: string
        hours:
          $ref: "#/components/schemas/Range"
    SpareReport:
      type: object
      properties:
        recommended:
          $ref: "#/components/schemas/Evaluation"
        cheapest:
          $ref: "#/components/schemas/Evaluation"
        mostAvailable:
          $ref: "#/components/schemas/Evaluation"
        weights:
          $ref: "#/components/schemas/Weights1"
        sensitivity:
          type: array
          items:
            $ref: "#/components/schemas/Compromise"
        costSurface:
          $ref: "#/components/schemas/Surface"
        availabilitySurface:
          $ref: "#/components/schemas/Surface"
        design:
          type: array
          items:
            $ref: "#/components/schemas/Evaluation"
        tradeOff:
          type: array
          items:
            $ref: "#/components/schemas/Evaluation"
        method:
          $ref: "#/components/schemas/Method"
        warnings:
          type: array
          items:
            type: string
    SpareStudy:
      type: object
      required:
      - machines
      - lifetime
      - correctiveTime
      - preventiveTime
      - leadTime
      - costs
      description: "Alike machines under block replacement and a reorder rule. All\
        \ times share one unit. A failed machine waits its turn for a spare, is down\
        \ for the corrective time, and restarts as new. At each multiple of the interval,\
        \ each running machine takes a spare, is down for the preventive time, and\
        \ restarts as new; one that is down, or finds no spare, misses that turn.\
        \ The stock position is what is on hand and on order, less the machines waiting."
      properties:
        machines:
          type: integer
          description: "At most 10,000."
          minimum: 1
        lifetime:
          oneOf:
          - type: number
            description: A constant.
            minimum: 0
          - type: object
            required:
            - distribution
            - shape
            - scale
            properties:
              distribution:
                type: string
                enum:
                - weibull
              shape:
                type: number
                exclusiveMinimum: 0
              scale:
                type: number
                exclusiveMinimum: 0
          - type: object
            required:
            - distribution
            - mean
            properties:
              distribution:
                type: string
                enum:
                - exponential
              mean:
                type: number
                exclusiveMinimum: 0
          - type: object
            required:
            - distribution
            - mean
            - standardDeviation
            properties:
              distribution:
                type: string
                enum:
                - lognormal
              mean:
                type: number
                minimum: 0
              standardDeviation:
                type: number
                minimum: 0
        correctiveTime:
          oneOf:
          - type: number
            description: A constant.
            minimum: 0
          - type: object
            required:
            - distribution
            - shape
            - scale
            properties:
              distribution:
                type: string
                enum:
                - weibull
              shape:
                type: number
                exclusiveMinimum: 0
              scale:
                type: number
                exclusiveMinimum: 0
          - type: object
            required:
            - distribution
            - mean
            properties:
              distribution:
                type: string
                enum:
                - exponential
              mean:
                type: number
                exclusiveMinimum: 0
          - type: object
            required:
            - distribution
            - mean
            - standardDeviation
            properties:
              distribution:
                type: string
                enum:
                - lognormal
              mean:
                type: number
                minimum: 0
              standardDeviation:
                type: number
                minimum: 0
        preventiveTime:
          oneOf:
          - type: number
            description: A constant.
            minimum: 0
          - type: object
            required:
            - distribution
            - shape
            - scale
            properties:
              distribution:
                type: string
                enum:
                - weibull
              shape:
                type: number
                exclusiveMinimum: 0
              scale:
                type: number
                exclusiveMinimum: 0
          - type: object
            required:
            - distribution
            - mean
            properties:
              distribution:
                type: string
                enum:
                - exponential
              mean:
                type: number
                exclusiveMinimum: 0
          - type: object
            required:
            - distribution
            - mean
            - standardDeviation
            properties:
              distribution:
                type: string
                enum:
                - lognormal
              mean:
                type: number
                minimum: 0
              standardDeviation:
                type: number
                minimum: 0
        leadTime:
          oneOf:
          - type: number
            description: A constant.
            minimum: 0
          - type: object
            required:
            - distribution
            - shape
            - scale
            properties:
              distribution:
                type: string
                enum:
                - weibull
              shape:
                type: number
                exclusiveMinimum: 0
              scale:
                type: number
                exclusiveMinimum: 0
          - type: object
            required:
            - distribution
            - mean
            properties:
              distribution:
                type: string
                enum:
                - exponential
              mean:
                type: number
                exclusiveMinimum: 0
          - type: object
            required:
            - distribution
            - mean
            - standardDeviation
            properties:
              distribution:
                type: string
                enum:
                - lognormal
              mean:
                type: number
                minimum: 0
              standardDeviation:
                type: number
                minimum: 0
          description: Each order has its own.
        costs:
          type: object
          required:
          - corrective
          - preventive
          description: "Corrective and preventive are for a job, and holding for one\
            \ part for one unit of time."
          properties:
            corrective:
              type: number
              minimum: 0
            preventive:
              type: number
              minimum: 0
            part:
              type: number
              minimum: 0
            order:
              type: number
              minimum: 0
            holding:
              type: number
              minimum: 0
        ranges:
          type: object
          required:
          - interval
          - reorderPoint
          - orderQuantity
          description: "The policies (T, S, Q) to study. Equal ends fix a factor.\
            \ Not needed to evaluate one policy."
          properties:
            interval:
              type: array
              minItems: 2
              items:
                type: number
                exclusiveMinimum: 0
              description: The least and the most.
            reorderPoint:
              type: array
              minItems: 2
              items:
                type: integer
                minimum: 0
              description: The least and the most.
            orderQuantity:
              type: array
              minItems: 2
              items:
                type: integer
                minimum: 1
              description: The least and the most.
        weights:
          type: object
          properties:
            cost:
              type: number
              minimum: 0
            availability:
              type: number
              minimum: 0
        replications:
          type: integer
          maximum: 100
          minimum: 2
        warmUp:
          type: number
          description: "Time that is simulated and not measured. By default, at least\
            \ 10 of the slowest cycles."
          minimum: 0
        horizon:
          type: number
          exclusiveMinimum: 0
          description: "Time that is measured. By default, about 4,000 jobs and at\
            \ least 20 of the slowest cycles."
    SpendRow:
      type: object
      properties:
        of:
          $ref: "#/components/schemas/Subject"
        tasks:
          type: integer
          format: int64
        reported:
          type: integer
          format: int64
        planned:
          type: number
          format: double
        actual:
          type: number
          format: double
        repairs:
          type: integer
          format: int64
        unplanned:
          type: number
          format: double
        total:
          type: number
          format: double
        toDo:
          type: number
          format: double
    Step:
      type: object
      properties:
        kind:
          type: string
          enum:
          - registration
          - checkpoint
          - mission
          - inspection
          - task
          - repair
          - defect
          - removal
          - fitting
        id:
          type: string
        revision:
          type: integer
          format: int32
        occurredAt:
          $ref: "#/components/schemas/Instant"
        recordedAt:
          $ref: "#/components/schemas/Instant"
        actor:
          type: string
        superseded:
          type: boolean
        components:
          type: array
          items:
            $ref: "#/components/schemas/Effect"
        meters:
          type: array
          items:
            $ref: "#/components/schemas/MeterEffect"
        description:
          type: string
    StockCount:
      type: object
      required:
      - stock
      properties:
        stock:
          type: integer
          format: int32
    Strategy:
      type: string
      enum:
      - planner
      - repairFailed
      - fixedAge
      - bestAges
      - leastCost
    Study:
      type: object
      properties:
        id:
          type: string
        kind:
          type: string
          enum:
          - spares
          - evaluation
          - fit
          - lifetimes
          - simulation
          - forecast
        subject:
          type: string
        status:
          type: string
          enum:
          - running
          - done
          - failed
          - cancelled
        progress:
          type: number
          format: double
        reason:
          type: string
        startedBy:
          type: string
        startedAt:
          $ref: "#/components/schemas/Instant"
        finishedAt:
          $ref: "#/components/schemas/Instant"
        result:
          anyOf:
          - $ref: "#/components/schemas/SpareReport"
          - $ref: "#/components/schemas/Evaluation"
          - $ref: "#/components/schemas/LifetimeFit"
          - $ref: "#/components/schemas/TypeFit"
          - $ref: "#/components/schemas/SimulationReport"
          - $ref: "#/components/schemas/ForecastReport"
    Subject:
      type: object
      properties:
        month:
          type: string
        assetId:
          type: string
        assetName:
          type: string
        type:
          type: string
        component:
          type: string
    Suggestion:
      type: object
      properties:
        assetType:
          type: string
        component:
          type: string
        unit:
          type: string
        studyId:
          type: string
        failures:
          type: integer
          format: int64
        configured:
          $ref: "#/components/schemas/Lifetime"
        fitted:
          $ref: "#/components/schemas/Lifetime"
        saving:
          $ref: "#/components/schemas/Saving"
    Surface:
      type: object
      properties:
        intercept:
          type: number
          format: double
        terms:
          type: array
          items:
            $ref: "#/components/schemas/Term"
        replications:
          $ref: "#/components/schemas/Variation"
        residual:
          $ref: "#/components/schemas/Variation"
        total:
          $ref: "#/components/schemas/Variation"
        rSquared:
          type: number
          format: double
        adjustedRSquared:
          type: number
          format: double
    SurfaceOptimum:
      type: object
      properties:
        interval:
          type: number
          format: double
        reorderPoint:
          type: number
          format: double
        orderQuantity:
          type: number
          format: double
        cost:
          type: number
          format: double
        availability:
          type: number
          format: double
        desirability:
          type: number
          format: double
    Taken:
      type: object
      required:
      - number
      - from
      - until
      properties:
        number:
          type: integer
          format: int32
          minimum: 1
        from:
          type: number
          format: double
          minimum: 0
        until:
          type: number
          format: double
          minimum: 0
    Tally:
      type: object
      properties:
        added:
          type: integer
          format: int32
        updated:
          type: integer
          format: int32
        unchanged:
          type: integer
          format: int32
    Task:
      type: object
      required:
      - asset
      - component
      - action
      - crew
      - member
      - start
      - end
      - cost
      - reliabilityLostIfDropped
      properties:
        asset:
          type: string
        component:
          type: string
        action:
          type: string
        part:
          type: string
        crew:
          type: string
        member:
          type: integer
          format: int32
          minimum: 1
        start:
          type: number
          format: double
          description: Hours from the break's start.
          minimum: 0
        end:
          type: number
          format: double
          minimum: 0
        cost:
          type: number
          format: double
          minimum: 0
        reliabilityLostIfDropped:
          type: number
          format: double
          description: How much less reliable the asset would be without this task
            alone.
        savings:
          $ref: "#/components/schemas/Savings"
        helpers:
          type: array
          items:
            $ref: "#/components/schemas/Member"
          description: "Beside crew and member, who leads."
        bay:
          type: string
        bayNumber:
          type: integer
          format: int32
          description: Which of the bays of that kind.
          minimum: 1
        partQuantity:
          type: integer
          format: int32
          minimum: 1
        after:
          type: array
          items:
            type: string
          description: The asset's components whose tasks in this plan must end first.
        note:
          type: string
          description: "What was reported of the defects that it mends, or why it\
            \ is done early."
        doubt:
          type: string
          description: Why the readings that it rests on may be wrong.
    TaskFlag:
      type: string
      enum:
      - completedBeforeBreak
    TaskView:
      type: object
      properties:
        taskId:
          type: string
        breakId:
          type: string
        breakStartsAt:
          $ref: "#/components/schemas/Instant"
        assetId:
          type: string
        component:
          type: string
        action:
          type: string
        part:
          type: string
        crew:
          type: string
        member:
          type: integer
          format: int32
        startsAt:
          $ref: "#/components/schemas/Instant"
        endsAt:
          $ref: "#/components/schemas/Instant"
        cost:
          type: number
          format: double
        status:
          $ref: "#/components/schemas/WorkStatus"
        startedAt:
          $ref: "#/components/schemas/Instant"
        completedAt:
          $ref: "#/components/schemas/Instant"
        cancelledAt:
          $ref: "#/components/schemas/Instant"
        reopenedAt:
          $ref: "#/components/schemas/Instant"
        partCondition:
          $ref: "#/components/schemas/PartCondition"
        actualHours:
          type: number
          format: double
        actualCost:
          type: number
          format: double
        note:
          type: string
        flags:
          type: array
          items:
            $ref: "#/components/schemas/TaskFlag"
        withdrawn:
          type: boolean
        helpers:
          type: array
          items:
            $ref: "#/components/schemas/Member"
        bay:
          type: string
        bayNumber:
          type: integer
          format: int32
        partQuantity:
          type: integer
          format: int32
        after:
          type: array
          items:
            type: string
        jobNote:
          type: string
        doubt:
          type: string
    Term:
      type: object
      properties:
        term:
          type: string
        coefficient:
          type: number
          format: double
        sumOfSquares:
          type: number
          format: double
        f:
          type: number
          format: double
        p:
          type: number
          format: double
    Token:
      type: object
      properties:
        name:
          type: string
        role:
          $ref: "#/components/schemas/Role"
        createdAt:
          $ref: "#/components/schemas/Instant"
        createdBy:
          type: string
    Totals:
      type: object
      properties:
        assets:
          type: integer
          format: int64
        unserviceable:
          type: integer
          format: int64
        underTarget:
          type: integer
          format: int64
        withFailures:
          type: integer
          format: int64
        meanReliability:
          type: number
          format: double
        lastReportAt:
          $ref: "#/components/schemas/Instant"
    TypeFit:
      type: object
      properties:
        assetType:
          type: string
        assets:
          type: integer
          format: int32
        components:
          type: array
          items:
            $ref: "#/components/schemas/ComponentFit"
    UnitView:
      type: object
      properties:
        serial:
          type: string
        place:
          $ref: "#/components/schemas/Place"
        status:
          type: string
          enum:
          - working
          - failed
        age:
          type: number
          format: double
        effectiveAge:
          type: number
          format: double
        moves:
          type: array
          items:
            $ref: "#/components/schemas/Move"
        history:
          type: array
          items:
            $ref: "#/components/schemas/Episode"
    Unserviceable:
      type: object
      required:
      - assetId
      - reason
      properties:
        assetId:
          type: string
        reason:
          type: string
        remedy:
          type: string
          description: "What would free it, where anything would."
    UptimeRow:
      type: object
      properties:
        of:
          $ref: "#/components/schemas/Subject"
        hours:
          type: number
          format: double
        hoursDown:
          type: number
          format: double
        availability:
          type: number
          format: double
        aborted:
          type: integer
          format: int64
        missed:
          type: integer
          format: int64
        lostMissions:
          type: integer
          format: int64
    UsualStay:
      type: object
      required:
      - timeZone
      - arrives
      - leaves
      properties:
        timeZone:
          $ref: "#/components/schemas/ZoneId"
          description: Such as Europe/Paris.
        arrives:
          $ref: "#/components/schemas/LocalTime"
        leaves:
          $ref: "#/components/schemas/LocalTime"
    Variation:
      type: object
      properties:
        sumOfSquares:
          type: number
          format: double
        degreesOfFreedom:
          type: integer
          format: int32
    Webhook:
      type: object
      properties:
        id:
          type: string
        url:
          type: string
        topics:
          type: array
          items:
            type: string
        hasAuthorization:
          type: boolean
        caCertificate:
          type: string
        disabledAt:
          $ref: "#/components/schemas/Instant"
        pausedUntil:
          $ref: "#/components/schemas/Instant"
        backlog:
          type: integer
          format: int64
        waitingSince:
          $ref: "#/components/schemas/Instant"
        failure:
          type: string
        secret:
          type: string
    WebhookDelivery:
      type: object
      properties:
        eventId:
          type: string
        type:
          type: string
        key:
          type: string
        createdAt:
          $ref: "#/components/schemas/Instant"
        attempts:
          type: integer
          format: int32
        dueAt:
          $ref: "#/components/schemas/Instant"
        failure:
          type: string
    WebhookTarget:
      type: object
      required:
      - url
      properties:
        url:
          type: string
        topics:
          type: array
          items:
            type: string
        secret:
          type: string
        authorization:
          type: string
        caCertificate:
          type: string
    Weekly:
      type: object
      required:
      - days
      - from
      - until
      properties:
        days:
          type: array
          minItems: 1
          items:
            $ref: "#/components/schemas/DayOfWeek"
          description: On which it starts.
        from:
          $ref: "#/components/schemas/LocalTime"
        until:
          $ref: "#/components/schemas/LocalTime"
    Weights:
      type: object
      properties:
        cost:
          type: number
          format: double
        reliability:
          type: number
          format: double
    Weights1:
      type: object
      properties:
        cost:
          type: number
          format: double
        availability:
          type: number
          format: double
    WhatIf:
      type: object
      properties:
        hours:
          type: number
          format: double
        budget:
          type: number
          format: double
        crewCounts:
          type: object
          additionalProperties:
            type: integer
            format: int32
        keepServiceable:
          type: boolean
        bayCounts:
          type: object
          additionalProperties:
            type: integer
            format: int32
    WorkOrder:
      type: object
      required:
      - workOrderId
      - breakId
      - revision
      - status
      - assetId
      - reliabilityBefore
      - reliability
      - cost
      - tasks
      - withdrawnTaskIds
      properties:
        workOrderId:
          type: string
        breakId:
          type: string
        revision:
          type: integer
          format: int32
          description: Rises with each change. The highest is the one in force.
          minimum: 1
        status:
          $ref: "#/components/schemas/WorkStatus"
          description: It follows that of its tasks.
        assetId:
          type: string
        reliabilityBefore:
          type: number
          format: double
          maximum: 1
          minimum: 0
        reliability:
          type: number
          format: double
          maximum: 1
          minimum: 0
        cost:
          type: number
          format: double
          description: Its tasks and the asset's set-up.
          minimum: 0
        tasks:
          type: array
          items:
            $ref: "#/components/schemas/Job"
        withdrawnTaskIds:
          type: array
          items:
            type: string
          description: "Tasks that it listed before the latest replan, and lists no\
            \ more."
    WorkReport:
      type: object
      required:
      - taskId
      - status
      - occurredAt
      properties:
        taskId:
          type: string
        status:
          type: string
          enum:
          - started
          - completed
          - cancelled
          - reopened
          description: reopened takes back the task's reports up to its own time.
        occurredAt:
          $ref: "#/components/schemas/Instant"
        partCondition:
          $ref: "#/components/schemas/PartCondition"
          description: Which kind of unit was drawn from a mixed pool.
        actualHours:
          type: number
          format: double
          description: "Of two figures, the later report's counts."
          minimum: 0
        actualCost:
          type: number
          format: double
          description: "Of two figures, the later report's counts."
          minimum: 0
        note:
          type: string
    WorkStatus:
      type: string
      enum:
      - planned
      - started
      - completed
      - cancelled
      - lapsed
    WorstRow:
      type: object
      properties:
        of:
          $ref: "#/components/schemas/Subject"
        breakdowns:
          type: integer
          format: int64
        hoursDown:
          type: number
          format: double
        lostMissions:
          type: integer
          format: int64
        spend:
          type: number
          format: double
    ZoneId:
      type: string
      description: Such as Europe/Paris
    ZonedDateTime:
      type: string
      description: "Such as 2026-03-01T19:00+01:00[Europe/Paris]"
  securitySchemes:
    token:
      type: http
      scheme: bearer
      description: "An API token, or an OIDC access token. Each role includes those\
        \ before it: viewer, reporter, planner, admin. With no token the answer is\
        \ 401, and with too low a role 403. A service with no access set up asks for\
        \ none, and serves loopback only."
tags:
- name: Access
- name: Assets
- name: Bays
- name: Breaks
- name: Crew
- name: Dead letters
- name: Events
- name: Fleet
- name: Parts
- name: Planning
- name: Reports
- name: Site
- name: Spreadsheets
- name: Studies
- name: Webhooks
- name: Work
paths:
  /api/v1/absences:
    get:
      summary: "List absences, latest first"
      tags:
      - Crew
      parameters:
      - name: crew
        in: query
        schema:
          type: string
      - description: "How many items to return, up to 1000"
        name: limit
        in: query
        schema:
          type: integer
          format: int32
          default: 100
      - description: How many items to skip
        name: offset
        in: query
        schema:
          type: integer
          format: int32
          default: 0
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PageAbsence"
        default:
          description: "400 bad input, 404 unknown id, 409 not allowed in the present\
            \ state, 413 too large, 429 busy, 503 no database"
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetail"
      security:
      - token:
        - viewer
  /api/v1/absences/{id}:
    put:
      summary: Record that someone is away; a break that is planned already must be
        replanned
      tags:
      - Crew
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/Absence"
        required: true
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Absence"
        default:
          description: "400 bad input, 404 unknown id, 409 not allowed in the present\
            \ state, 413 too large, 429 busy, 503 no database"
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetail"
      security:
      - token:
        - planner
    delete:
      summary: Delete an absence
      tags:
      - Crew
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      responses:
        "204":
          description: No Content
        default:
          description: "400 bad input, 404 unknown id, 409 not allowed in the present\
            \ state, 413 too large, 429 busy, 503 no database"
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetail"
      security:
      - token:
        - planner
    get:
      summary: Read an absence
      tags:
      - Crew
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Absence"
        default:
          description: "400 bad input, 404 unknown id, 409 not allowed in the present\
            \ state, 413 too large, 429 busy, 503 no database"
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetail"
      security:
      - token:
        - viewer
  /api/v1/asset-types:
    get:
      summary: List the asset types
      tags:
      - Fleet
      parameters:
      - description: "How many items to return, up to 1000"
        name: limit
        in: query
        schema:
          type: integer
          format: int32
          default: 100
      - description: How many items to skip
        name: offset
        in: query
        schema:
          type: integer
          format: int32
          default: 0
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PageAssetType"
        default:
          description: "400 bad input, 404 unknown id, 409 not allowed in the present\
            \ state, 413 too large, 429 busy, 503 no database"
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetail"
      security:
      - token:
        - viewer
  /api/v1/asset-types/{id}:
    delete:
      summary: Retire an asset type that no asset in service has
      tags:
      - Fleet
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      responses:
        "204":
          description: No Content
        default:
          description: "400 bad input, 404 unknown id, 409 not allowed in the present\
            \ state, 413 too large, 429 busy, 503 no database"
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetail"
      security:
      - token:
        - admin
    put:
      summary: Add or update an asset type
      tags:
      - Fleet
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/AssetType"
        required: true
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/AssetType"
        default:
          description: "400 bad input, 404 unknown id, 409 not allowed in the present\
            \ state, 413 too large, 429 busy, 503 no database"
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetail"
      security:
      - token:
        - planner
    get:
      summary: Read an asset type
      tags:
      - Fleet
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/AssetType"
        default:
          description: "400 bad input, 404 unknown id, 409 not allowed in the present\
            \ state, 413 too large, 429 busy, 503 no database"
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetail"
      security:
      - token:
        - viewer
  /api/v1/assets:
    get:
      summary: List assets with their state and reliability
      tags:
      - Assets
      parameters:
      - name: depot
        in: query
        schema:
          type: string
      - description: "How many items to return, up to 1000"
        name: limit
        in: query
        schema:
          type: integer
          format: int32
          default: 100
      - description: How many items to skip
        name: offset
        in: query
        schema:
          type: integer
          format: int32
          default: 0
      - name: order
        in: query
        schema:
          allOf:
          - type: string
            enum:
            - id
            - reliability
            - margin
          - default: id
      - name: retired
        in: query
        schema:
          type: boolean
          default: false
      - name: search
        in: query
        schema:
          type: string
      - name: type
        in: query
        schema:
          type: string
      - name: underTarget
        in: query
        schema:
          type: boolean
          default: false
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PageAssetView"
        default:
          description: "400 bad input, 404 unknown id, 409 not allowed in the present\
            \ state, 413 too large, 429 busy, 503 no database"
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetail"
      security:
      - token:
        - viewer
  /api/v1/assets/{id}:
    delete:
      summary: "Retire an asset, keeping its history"
      tags:
      - Assets
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      responses:
        "204":
          description: No Content
        default:
          description: "400 bad input, 404 unknown id, 409 not allowed in the present\
            \ state, 413 too large, 429 busy, 503 no database"
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetail"
      security:
      - token:
        - admin
    put:
      summary: Add or update an asset
      tags:
      - Assets
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/Asset"
        required: true
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/AssetView"
        default:
          description: "400 bad input, 404 unknown id, 409 not allowed in the present\
            \ state, 413 too large, 429 busy, 503 no database"
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetail"
      security:
      - token:
        - planner
    get:
      summary: Read an asset's state and reliability
      tags:
      - Assets
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/AssetView"
        default:
          description: "400 bad input, 404 unknown id, 409 not allowed in the present\
            \ state, 413 too large, 429 busy, 503 no database"
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetail"
      security:
      - token:
        - viewer
  /api/v1/assets/{id}/history:
    get:
      summary: "Read why each component has the age that it has, newest first"
      tags:
      - Assets
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      - name: component
        in: query
        schema:
          type: string
      - description: "How many items to return, up to 1000"
        name: limit
        in: query
        schema:
          type: integer
          format: int32
          default: 100
      - description: How many items to skip
        name: offset
        in: query
        schema:
          type: integer
          format: int32
          default: 0
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PageStep"
        default:
          description: "400 bad input, 404 unknown id, 409 not allowed in the present\
            \ state, 413 too large, 429 busy, 503 no database"
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetail"
      security:
      - token:
        - viewer
  /api/v1/assets/{id}/repairs:
    post:
      summary: Record an unplanned repair
      tags:
      - Assets
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/RepairReport"
        required: true
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/AssetView"
        default:
          description: "400 bad input, 404 unknown id, 409 not allowed in the present\
            \ state, 413 too large, 429 busy, 503 no database"
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetail"
      security:
      - token:
        - reporter
  /api/v1/assets/{id}/repairs/{repairId}:
    delete:
      summary: Take back an unplanned repair that was recorded by mistake
      tags:
      - Assets
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      - name: repairId
        in: path
        required: true
        schema:
          type: string
      responses:
        "204":
          description: No Content
        default:
          description: "400 bad input, 404 unknown id, 409 not allowed in the present\
            \ state, 413 too large, 429 busy, 503 no database"
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetail"
      security:
      - token:
        - planner
  /api/v1/assets/{id}/rulings:
    post:
      summary: "Confirm a reading, or strike it out"
      tags:
      - Assets
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/ReadingRuling"
        required: true
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/AssetView"
        default:
          description: "400 bad input, 404 unknown id, 409 not allowed in the present\
            \ state, 413 too large, 429 busy, 503 no database"
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetail"
      security:
      - token:
        - planner
  /api/v1/assignments:
    get:
      summary: "List assignments, newest first"
      tags:
      - Work
      parameters:
      - name: breakId
        in: query
        schema:
          type: string
      - name: crew
        in: query
        schema:
          type: string
      - description: "How many items to return, up to 1000"
        name: limit
        in: query
        schema:
          type: integer
          format: int32
          default: 100
      - description: How many items to skip
        name: offset
        in: query
        schema:
          type: integer
          format: int32
          default: 0
      - name: status
        in: query
        schema:
          $ref: "#/components/schemas/WorkStatus"
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PageAssignment"
        default:
          description: "400 bad input, 404 unknown id, 409 not allowed in the present\
            \ state, 413 too large, 429 busy, 503 no database"
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetail"
      security:
      - token:
        - viewer
  /api/v1/assignments/{id}:
    get:
      summary: Read an assignment
      tags:
      - Work
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Assignment"
        default:
          description: "400 bad input, 404 unknown id, 409 not allowed in the present\
            \ state, 413 too large, 429 busy, 503 no database"
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetail"
      security:
      - token:
        - viewer
  /api/v1/bays:
    get:
      summary: List the bays of every depot
      tags:
      - Bays
      parameters:
      - description: "How many items to return, up to 1000"
        name: limit
        in: query
        schema:
          type: integer
          format: int32
          default: 100
      - description: How many items to skip
        name: offset
        in: query
        schema:
          type: integer
          format: int32
          default: 0
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PageBay"
        default:
          description: "400 bad input, 404 unknown id, 409 not allowed in the present\
            \ state, 413 too large, 429 busy, 503 no database"
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetail"
      security:
      - token:
        - viewer
  /api/v1/bays/{id}:
    delete:
      summary: "Retire a depot's bays of one kind, unless an open task has one or\
        \ no depot would have what a type needs"
      tags:
      - Bays
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      - name: depot
        in: query
        schema:
          type: string
      responses:
        "204":
          description: No Content
        default:
          description: "400 bad input, 404 unknown id, 409 not allowed in the present\
            \ state, 413 too large, 429 busy, 503 no database"
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetail"
      security:
      - token:
        - admin
    put:
      summary: "Add or update the bays of one kind, at the depot that the body names"
      tags:
      - Bays
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/Bay"
        required: true
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Bay"
        default:
          description: "400 bad input, 404 unknown id, 409 not allowed in the present\
            \ state, 413 too large, 429 busy, 503 no database"
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetail"
      security:
      - token:
        - planner
    get:
      summary: "Read a depot's bays of one kind; with no depot, those that belong\
        \ to none"
      tags:
      - Bays
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      - name: depot
        in: query
        schema:
          type: string
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Bay"
        default:
          description: "400 bad input, 404 unknown id, 409 not allowed in the present\
            \ state, 413 too large, 429 busy, 503 no database"
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetail"
      security:
      - token:
        - viewer
  /api/v1/breaks:
    get:
      summary: "List breaks, latest start first"
      tags:
      - Breaks
      parameters:
      - name: from
        in: query
        schema:
          $ref: "#/components/schemas/Instant"
      - description: "How many items to return, up to 1000"
        name: limit
        in: query
        schema:
          type: integer
          format: int32
          default: 100
      - description: How many items to skip
        name: offset
        in: query
        schema:
          type: integer
          format: int32
          default: 0
      - name: scheduleId
        in: query
        schema:
          type: string
      - name: status
        in: query
        schema:
          $ref: "#/components/schemas/BreakStatus"
      - name: until
        in: query
        schema:
          $ref: "#/components/schemas/Instant"
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PageBreakView"
        default:
          description: "400 bad input, 404 unknown id, 409 not allowed in the present\
            \ state, 413 too large, 429 busy, 503 no database"
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetail"
      security:
      - token:
        - viewer
  /api/v1/breaks/{id}:
    put:
      summary: Schedule a break or change it; one that is planned is planned again
      tags:
      - Breaks
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/BreakDefinition"
        required: true
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/BreakView"
        default:
          description: "400 bad input, 404 unknown id, 409 not allowed in the present\
            \ state, 413 too large, 429 busy, 503 no database"
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetail"
      security:
      - token:
        - planner
    get:
      summary: "Read a break, its status, and why its plan is outdated if it is"
      tags:
      - Breaks
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/BreakView"
        default:
          description: "400 bad input, 404 unknown id, 409 not allowed in the present\
            \ state, 413 too large, 429 busy, 503 no database"
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetail"
      security:
      - token:
        - viewer
    delete:
      summary: "Call a break off, with no reason given; it stays on record"
      tags:
      - Breaks
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/BreakView"
        default:
          description: "400 bad input, 404 unknown id, 409 not allowed in the present\
            \ state, 413 too large, 429 busy, 503 no database"
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetail"
      security:
      - token:
        - planner
  /api/v1/breaks/{id}/approve:
    post:
      summary: "Publish the plan that awaits approval; with a revision, only if that\
        \ is the latest"
      tags:
      - Breaks
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      - name: revision
        in: query
        schema:
          type: integer
          format: int32
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/BreakView"
        default:
          description: "400 bad input, 404 unknown id, 409 not allowed in the present\
            \ state, 413 too large, 429 busy, 503 no database"
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetail"
      security:
      - token:
        - planner
  /api/v1/breaks/{id}/cancel:
    post:
      summary: Call a break off; work that has begun stays
      tags:
      - Breaks
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/Cancellation"
        required: false
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/BreakView"
        default:
          description: "400 bad input, 404 unknown id, 409 not allowed in the present\
            \ state, 413 too large, 429 busy, 503 no database"
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetail"
      security:
      - token:
        - planner
  /api/v1/breaks/{id}/frontier:
    get:
      summary: "Trace cost against reliability for a break, planned or not"
      tags:
      - Planning
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      - name: costWeight
        in: query
        schema:
          type: number
          format: double
          default: 1
      - description: "If not given, the Accept header decides"
        name: format
        in: query
        schema:
          $ref: "#/components/schemas/Format"
      - description: Stop once the plan is proved to be within this fraction of the
          best
        name: gap
        in: query
        schema:
          type: number
          format: double
      - name: reliabilityWeight
        in: query
        schema:
          type: number
          format: double
          default: 1
      - description: 30 if not given; at most 600
        name: timeLimitSeconds
        in: query
        schema:
          type: number
          format: double
      responses:
        "200":
          description: "The curve with a plan at each point, or its picture"
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Frontier"
            image/svg+xml:
              schema:
                type: string
        default:
          description: "400 bad input, 404 unknown id, 409 not allowed in the present\
            \ state, 413 too large, 429 busy, 503 no database"
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetail"
      security:
      - token:
        - viewer
  /api/v1/breaks/{id}/pins:
    put:
      summary: "Set the pinned and forbidden work, and plan the break again; with\
        \ preview, only say what it costs"
      tags:
      - Breaks
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      - description: Stop once the plan is proved to be within this fraction of the
          best
        name: gap
        in: query
        schema:
          type: number
          format: double
      - name: preview
        in: query
        schema:
          type: boolean
          default: false
      - description: 30 if not given; at most 600
        name: timeLimitSeconds
        in: query
        schema:
          type: number
          format: double
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/Pins"
        required: true
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PinsTried"
        default:
          description: "400 bad input, 404 unknown id, 409 not allowed in the present\
            \ state, 413 too large, 429 busy, 503 no database"
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetail"
      security:
      - token:
        - planner
    get:
      summary: Read the work that is pinned or forbidden in a break
      tags:
      - Breaks
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Pins"
        default:
          description: "400 bad input, 404 unknown id, 409 not allowed in the present\
            \ state, 413 too large, 429 busy, 503 no database"
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetail"
      security:
      - token:
        - viewer
  /api/v1/breaks/{id}/plan:
    get:
      summary: "Read a break's latest plan, or the given revision"
      tags:
      - Breaks
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      - name: revision
        in: query
        schema:
          type: integer
          format: int32
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PlanReply"
        default:
          description: "400 bad input, 404 unknown id, 409 not allowed in the present\
            \ state, 413 too large, 429 busy, 503 no database"
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetail"
      security:
      - token:
        - viewer
  /api/v1/breaks/{id}/problem:
    get:
      summary: "Read the snapshot that was planned, as a problem file"
      tags:
      - Breaks
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      - name: revision
        in: query
        schema:
          type: integer
          format: int32
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Problem"
        default:
          description: "400 bad input, 404 unknown id, 409 not allowed in the present\
            \ state, 413 too large, 429 busy, 503 no database"
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetail"
      security:
      - token:
        - viewer
  /api/v1/breaks/{id}/replan:
    post:
      summary: "Plan a break now, or again, from the present state; work that has\
        \ begun stays"
      tags:
      - Breaks
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/ReplanRequest"
        required: false
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/BreakView"
        default:
          description: "400 bad input, 404 unknown id, 409 not allowed in the present\
            \ state, 413 too large, 429 busy, 503 no database"
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetail"
      security:
      - token:
        - planner
  /api/v1/breaks/{id}/revisions:
    get:
      summary: "List a break's plans in figures, newest first"
      tags:
      - Breaks
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      - description: "How many items to return, up to 1000"
        name: limit
        in: query
        schema:
          type: integer
          format: int32
          default: 100
      - description: How many items to skip
        name: offset
        in: query
        schema:
          type: integer
          format: int32
          default: 0
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PagePlanSummary"
        default:
          description: "400 bad input, 404 unknown id, 409 not allowed in the present\
            \ state, 413 too large, 429 busy, 503 no database"
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetail"
      security:
      - token:
        - viewer
  /api/v1/breaks/{id}/what-if:
    post:
      summary: "Plan a break with other hours, budget, crew or bays; stores and publishes\
        \ nothing"
      tags:
      - Breaks
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      - description: Stop once the plan is proved to be within this fraction of the
          best
        name: gap
        in: query
        schema:
          type: number
          format: double
      - description: 30 if not given; at most 600
        name: timeLimitSeconds
        in: query
        schema:
          type: number
          format: double
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/WhatIf"
        required: true
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Plan"
        default:
          description: "400 bad input, 404 unknown id, 409 not allowed in the present\
            \ state, 413 too large, 429 busy, 503 no database"
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetail"
      security:
      - token:
        - planner
  /api/v1/changes:
    get:
      summary: "List who changed what, newest first"
      tags:
      - Fleet
      parameters:
      - name: actor
        in: query
        schema:
          type: string
      - description: "How many items to return, up to 1000"
        name: limit
        in: query
        schema:
          type: integer
          format: int32
          default: 100
      - description: How many items to skip
        name: offset
        in: query
        schema:
          type: integer
          format: int32
          default: 0
      - name: subject
        in: query
        schema:
          type: string
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PageChange"
        default:
          description: "400 bad input, 404 unknown id, 409 not allowed in the present\
            \ state, 413 too large, 429 busy, 503 no database"
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetail"
      security:
      - token:
        - viewer
  /api/v1/crew:
    get:
      summary: List the crew entries
      tags:
      - Crew
      parameters:
      - description: "How many items to return, up to 1000"
        name: limit
        in: query
        schema:
          type: integer
          format: int32
          default: 100
      - description: How many items to skip
        name: offset
        in: query
        schema:
          type: integer
          format: int32
          default: 0
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PageCrew"
        default:
          description: "400 bad input, 404 unknown id, 409 not allowed in the present\
            \ state, 413 too large, 429 busy, 503 no database"
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetail"
      security:
      - token:
        - viewer
  /api/v1/crew/{id}:
    delete:
      summary: Retire a crew entry that has no open task
      tags:
      - Crew
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      responses:
        "204":
          description: No Content
        default:
          description: "400 bad input, 404 unknown id, 409 not allowed in the present\
            \ state, 413 too large, 429 busy, 503 no database"
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetail"
      security:
      - token:
        - admin
    put:
      summary: Add or update a crew entry
      tags:
      - Crew
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/Crew"
        required: true
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Crew"
        default:
          description: "400 bad input, 404 unknown id, 409 not allowed in the present\
            \ state, 413 too large, 429 busy, 503 no database"
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetail"
      security:
      - token:
        - planner
    get:
      summary: Read a crew entry
      tags:
      - Crew
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Crew"
        default:
          description: "400 bad input, 404 unknown id, 409 not allowed in the present\
            \ state, 413 too large, 429 busy, 503 no database"
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetail"
      security:
      - token:
        - viewer
  /api/v1/dead-letters:
    get:
      summary: "List the dead letters that wait, or those replayed, newest first"
      tags:
      - Dead letters
      parameters:
      - description: "How many items to return, up to 1000"
        name: limit
        in: query
        schema:
          type: integer
          format: int32
          default: 100
      - description: How many items to skip
        name: offset
        in: query
        schema:
          type: integer
          format: int32
          default: 0
      - name: replayed
        in: query
        schema:
          type: boolean
          default: false
      - name: topic
        in: query
        schema:
          type: string
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PageDeadLetter"
        default:
          description: "400 bad input, 404 unknown id, 409 not allowed in the present\
            \ state, 413 too large, 429 busy, 503 no database"
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetail"
      security:
      - token:
        - viewer
  /api/v1/dead-letters/replay:
    post:
      summary: "Take again every dead letter that waits, oldest first"
      tags:
      - Dead letters
      parameters:
      - name: topic
        in: query
        schema:
          type: string
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Replay"
        default:
          description: "400 bad input, 404 unknown id, 409 not allowed in the present\
            \ state, 413 too large, 429 busy, 503 no database"
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetail"
      security:
      - token:
        - admin
  /api/v1/dead-letters/{id}:
    get:
      summary: Read a dead letter
      tags:
      - Dead letters
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: integer
          format: int64
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/DeadLetter"
        default:
          description: "400 bad input, 404 unknown id, 409 not allowed in the present\
            \ state, 413 too large, 429 busy, 503 no database"
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetail"
      security:
      - token:
        - viewer
    delete:
      summary: Discard a dead letter
      tags:
      - Dead letters
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: integer
          format: int64
      responses:
        "204":
          description: No Content
        default:
          description: "400 bad input, 404 unknown id, 409 not allowed in the present\
            \ state, 413 too large, 429 busy, 503 no database"
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetail"
      security:
      - token:
        - admin
  /api/v1/dead-letters/{id}/replay:
    post:
      summary: Take a dead letter again
      tags:
      - Dead letters
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: integer
          format: int64
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/DeadLetter"
        default:
          description: "400 bad input, 404 unknown id, 409 not allowed in the present\
            \ state, 413 too large, 429 busy, 503 no database"
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetail"
      security:
      - token:
        - admin
  /api/v1/dead-letters/{id}/value:
    get:
      summary: Read a dead letter's original bytes
      tags:
      - Dead letters
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: integer
          format: int64
      responses:
        "200":
          description: OK
          content:
            application/octet-stream:
              schema:
                type: string
                format: binary
        default:
          description: "400 bad input, 404 unknown id, 409 not allowed in the present\
            \ state, 413 too large, 429 busy, 503 no database"
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetail"
      security:
      - token:
        - viewer
  /api/v1/due:
    get:
      summary: "List the services and replacements that fall due, soonest first"
      tags:
      - Assets
      parameters:
      - name: assetId
        in: query
        schema:
          type: string
      - name: depot
        in: query
        schema:
          type: string
      - description: "How many items to return, up to 1000"
        name: limit
        in: query
        schema:
          type: integer
          format: int32
          default: 100
      - description: How many items to skip
        name: offset
        in: query
        schema:
          type: integer
          format: int32
          default: 0
      - name: withinDays
        in: query
        schema:
          type: integer
          format: int32
          default: 28
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PageDue"
        default:
          description: "400 bad input, 404 unknown id, 409 not allowed in the present\
            \ state, 413 too large, 429 busy, 503 no database"
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetail"
      security:
      - token:
        - viewer
  /api/v1/events/fleet.break-scheduled:
    post:
      summary: "Schedule a break, or an array of them, all or nothing"
      tags:
      - Events
      requestBody:
        content:
          application/json:
            schema:
              oneOf:
              - $ref: "#/components/schemas/BreakScheduled"
              - type: array
                maxItems: 10000
                items:
                  $ref: "#/components/schemas/BreakScheduled"
        required: true
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Outcomes"
        default:
          description: "400 bad input, 404 unknown id, 409 not allowed in the present\
            \ state, 413 too large, 429 busy, 503 no database"
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetail"
      security:
      - token:
        - planner
  /api/v1/events/fleet.defect-reported:
    post:
      summary: "Report a defect, or an array of them, all or nothing"
      tags:
      - Events
      requestBody:
        content:
          application/json:
            schema:
              oneOf:
              - $ref: "#/components/schemas/Defect"
              - type: array
                maxItems: 10000
                items:
                  $ref: "#/components/schemas/Defect"
        required: true
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Outcomes"
        default:
          description: "400 bad input, 404 unknown id, 409 not allowed in the present\
            \ state, 413 too large, 429 busy, 503 no database"
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetail"
      security:
      - token:
        - reporter
  /api/v1/events/fleet.mission-completed:
    post:
      summary: "Report a mission, or an array of them, all or nothing"
      tags:
      - Events
      requestBody:
        content:
          application/json:
            schema:
              oneOf:
              - $ref: "#/components/schemas/MissionReport"
              - type: array
                maxItems: 10000
                items:
                  $ref: "#/components/schemas/MissionReport"
        required: true
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Outcomes"
        default:
          description: "400 bad input, 404 unknown id, 409 not allowed in the present\
            \ state, 413 too large, 429 busy, 503 no database"
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetail"
      security:
      - token:
        - reporter
  /api/v1/events/fleet.parts-received:
    post:
      summary: "Book a delivery, or an array of them, all or nothing"
      tags:
      - Events
      requestBody:
        content:
          application/json:
            schema:
              oneOf:
              - $ref: "#/components/schemas/Receipt"
              - type: array
                maxItems: 10000
                items:
                  $ref: "#/components/schemas/Receipt"
        required: true
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Outcomes"
        default:
          description: "400 bad input, 404 unknown id, 409 not allowed in the present\
            \ state, 413 too large, 429 busy, 503 no database"
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetail"
      security:
      - token:
        - reporter
  /api/v1/events/fleet.work-reported:
    post:
      summary: "Start, complete, cancel or reopen a task, or an array of them, all\
        \ or nothing"
      tags:
      - Events
      requestBody:
        content:
          application/json:
            schema:
              oneOf:
              - $ref: "#/components/schemas/WorkReport"
              - type: array
                maxItems: 10000
                items:
                  $ref: "#/components/schemas/WorkReport"
        required: true
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Outcomes"
        default:
          description: "400 bad input, 404 unknown id, 409 not allowed in the present\
            \ state, 413 too large, 429 busy, 503 no database"
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetail"
      security:
      - token:
        - reporter
  /api/v1/exports/plans/{breakId}:
    get:
      summary: "Download a break's latest plan, or the given revision, as CSV"
      tags:
      - Spreadsheets
      parameters:
      - name: breakId
        in: path
        required: true
        schema:
          type: string
      - name: revision
        in: query
        schema:
          type: integer
          format: int32
      responses:
        "200":
          description: OK
          content:
            text/csv:
              schema:
                type: string
                format: binary
        default:
          description: "400 bad input, 404 unknown id, 409 not allowed in the present\
            \ state, 413 too large, 429 busy, 503 no database"
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetail"
      security:
      - token:
        - viewer
  /api/v1/exports/reports/{report}:
    get:
      summary: Download all the rows of a report as CSV
      tags:
      - Reports
      parameters:
      - description: "due, spend, availability, worst, parts-to-buy, services-on-time,\
          \ or service-record with an assetId"
        name: report
        in: path
        required: true
        schema:
          type: string
      - description: Only this asset
        name: assetId
        in: query
        schema:
          type: string
      - description: "What each row is of: month, asset, component or type"
        name: by
        in: query
        schema:
          type: string
      - description: "Only the assets that are now at this depot, and by its clock"
        name: depot
        in: query
        schema:
          type: string
      - description: "The first day, such as 2026-01-01; by default a year of whole\
          \ months is covered"
        name: from
        in: query
        schema:
          type: string
      - description: "What ranks the worst: breakdowns, spend or hoursDown"
        name: order
        in: query
        schema:
          type: string
      - description: "Found anywhere in an asset's id or name, or in the component\
          \ or part"
        name: search
        in: query
        schema:
          type: string
      - description: The last day; by default the end of this month
        name: to
        in: query
        schema:
          type: string
      - description: Only the assets of this type
        name: type
        in: query
        schema:
          type: string
      - description: How far a report of what is to come looks ahead; 28 by default
        name: withinDays
        in: query
        schema:
          type: string
      responses:
        "200":
          description: OK
          content:
            text/csv:
              schema:
                type: string
                format: binary
        default:
          description: "400 bad input, 404 unknown id, 409 not allowed in the present\
            \ state, 413 too large, 429 busy, 503 no database"
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetail"
      security:
      - token:
        - viewer
  /api/v1/exports/work-orders:
    get:
      summary: "Download work orders as CSV, with a row for each task"
      tags:
      - Spreadsheets
      parameters:
      - name: assetId
        in: query
        schema:
          type: string
      - name: breakId
        in: query
        schema:
          type: string
      - name: status
        in: query
        schema:
          $ref: "#/components/schemas/WorkStatus"
      responses:
        "200":
          description: OK
          content:
            text/csv:
              schema:
                type: string
                format: binary
        default:
          description: "400 bad input, 404 unknown id, 409 not allowed in the present\
            \ state, 413 too large, 429 busy, 503 no database"
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetail"
      security:
      - token:
        - viewer
  /api/v1/fleet:
    get:
      summary: "Count the assets in service, and those under their target"
      tags:
      - Fleet
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Totals"
        default:
          description: "400 bad input, 404 unknown id, 409 not allowed in the present\
            \ state, 413 too large, 429 busy, 503 no database"
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetail"
      security:
      - token:
        - viewer
    put:
      summary: "Add or update asset types, parts, crew, bays and assets, all or nothing"
      tags:
      - Fleet
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/Fleet"
        required: true
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Registration"
        default:
          description: "400 bad input, 404 unknown id, 409 not allowed in the present\
            \ state, 413 too large, 429 busy, 503 no database"
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetail"
      security:
      - token:
        - planner
  /api/v1/frontiers:
    post:
      summary: Trace cost against reliability for a problem file; stores and publishes
        nothing
      tags:
      - Planning
      parameters:
      - name: costWeight
        in: query
        schema:
          type: number
          format: double
          default: 1
      - description: "If not given, the Accept header decides"
        name: format
        in: query
        schema:
          $ref: "#/components/schemas/Format"
      - description: Stop once the plan is proved to be within this fraction of the
          best
        name: gap
        in: query
        schema:
          type: number
          format: double
      - name: reliabilityWeight
        in: query
        schema:
          type: number
          format: double
          default: 1
      - description: 30 if not given; at most 600
        name: timeLimitSeconds
        in: query
        schema:
          type: number
          format: double
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/Problem"
        required: true
      responses:
        "200":
          description: "The curve with a plan at each point, or its picture"
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Frontier"
            image/svg+xml:
              schema:
                type: string
        default:
          description: "400 bad input, 404 unknown id, 409 not allowed in the present\
            \ state, 413 too large, 429 busy, 503 no database"
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetail"
      security:
      - token:
        - planner
  /api/v1/imports/{kind}:
    post:
      summary: "Import a CSV or xlsx file, all or nothing; with preview, only say\
        \ what would change"
      tags:
      - Spreadsheets
      parameters:
      - description: "fleet, bays, parts, asset-types, services, crew, assets, service-book,\
          \ component-states, meter-readings or absences"
        name: kind
        in: path
        required: true
        schema:
          type: string
      - description: "How to read 01/02/2026, where the file's other dates do not\
          \ show it"
        name: dates
        in: query
        schema:
          $ref: "#/components/schemas/DateOrder"
      - description: "The decimal mark, where the file does not show whether 1,234\
          \ is over a thousand"
        name: decimal
        in: query
        schema:
          $ref: "#/components/schemas/DecimalMark"
      - description: "Guess what the file's own headings mean, as is always done for\
          \ the kind fleet"
        name: guess
        in: query
        schema:
          type: boolean
          default: false
      - description: "HEADING=COLUMN, or HEADING= to leave it unread. An import remembers\
          \ it for files with the same headings."
        name: map
        in: query
        schema:
          type: array
          items:
            type: string
      - name: preview
        in: query
        schema:
          type: boolean
          default: false
      - description: "COLUMN=VALUE, for each row that has none"
        name: set
        in: query
        schema:
          type: array
          items:
            type: string
      - description: "The sheet to read, where several in a workbook have the columns"
        name: sheet
        in: query
        schema:
          type: string
      requestBody:
        content:
          text/csv:
            schema:
              type: string
              format: binary
          application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
            schema:
              type: string
              format: binary
        required: true
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ImportResult"
        default:
          description: "400 bad input, 404 unknown id, 409 not allowed in the present\
            \ state, 413 too large, 429 busy, 503 no database"
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetail"
      security:
      - token:
        - planner
  /api/v1/imports/{kind}/headings:
    post:
      summary: "List a file's own headings, each with a guess at the column that it\
        \ holds; nothing is changed"
      tags:
      - Spreadsheets
      parameters:
      - description: "fleet, bays, parts, asset-types, services, crew, assets, service-book,\
          \ component-states, meter-readings or absences"
        name: kind
        in: path
        required: true
        schema:
          type: string
      - description: "How to read 01/02/2026, where the file's other dates do not\
          \ show it"
        name: dates
        in: query
        schema:
          $ref: "#/components/schemas/DateOrder"
      - description: "The decimal mark, where the file does not show whether 1,234\
          \ is over a thousand"
        name: decimal
        in: query
        schema:
          $ref: "#/components/schemas/DecimalMark"
      - description: "HEADING=COLUMN, or HEADING= to leave it unread. An import remembers\
          \ it for files with the same headings."
        name: map
        in: query
        schema:
          type: array
          items:
            type: string
      - description: "COLUMN=VALUE, for each row that has none"
        name: set
        in: query
        schema:
          type: array
          items:
            type: string
      - description: "The sheet to read, where several in a workbook have the columns"
        name: sheet
        in: query
        schema:
          type: string
      requestBody:
        content:
          text/csv:
            schema:
              type: string
              format: binary
          application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
            schema:
              type: string
              format: binary
        required: true
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/SheetLayout"
        default:
          description: "400 bad input, 404 unknown id, 409 not allowed in the present\
            \ state, 413 too large, 429 busy, 503 no database"
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetail"
      security:
      - token:
        - planner
  /api/v1/imports/{kind}/template:
    get:
      summary: "Download a CSV file with every column of an import, and rows to overwrite"
      tags:
      - Spreadsheets
      parameters:
      - description: "fleet, bays, parts, asset-types, services, crew, assets, service-book,\
          \ component-states, meter-readings or absences"
        name: kind
        in: path
        required: true
        schema:
          type: string
      responses:
        "200":
          description: OK
          content:
            text/csv:
              schema:
                type: string
                format: binary
        default:
          description: "400 bad input, 404 unknown id, 409 not allowed in the present\
            \ state, 413 too large, 429 busy, 503 no database"
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetail"
      security:
      - token:
        - viewer
  /api/v1/outsourcing-requests:
    get:
      summary: "List outsourcing requests, newest first"
      tags:
      - Work
      parameters:
      - name: breakId
        in: query
        schema:
          type: string
      - name: crew
        in: query
        schema:
          type: string
      - description: "How many items to return, up to 1000"
        name: limit
        in: query
        schema:
          type: integer
          format: int32
          default: 100
      - description: How many items to skip
        name: offset
        in: query
        schema:
          type: integer
          format: int32
          default: 0
      - name: status
        in: query
        schema:
          $ref: "#/components/schemas/WorkStatus"
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PageOutsourcingRequest"
        default:
          description: "400 bad input, 404 unknown id, 409 not allowed in the present\
            \ state, 413 too large, 429 busy, 503 no database"
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetail"
      security:
      - token:
        - viewer
  /api/v1/outsourcing-requests/{id}:
    get:
      summary: Read an outsourcing request
      tags:
      - Work
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/OutsourcingRequest"
        default:
          description: "400 bad input, 404 unknown id, 409 not allowed in the present\
            \ state, 413 too large, 429 busy, 503 no database"
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetail"
      security:
      - token:
        - viewer
  /api/v1/part-orders:
    get:
      summary: "List part orders, newest first"
      tags:
      - Parts
      parameters:
      - description: "How many items to return, up to 1000"
        name: limit
        in: query
        schema:
          type: integer
          format: int32
          default: 100
      - description: How many items to skip
        name: offset
        in: query
        schema:
          type: integer
          format: int32
          default: 0
      - name: open
        in: query
        schema:
          type: boolean
          default: false
      - name: partId
        in: query
        schema:
          type: string
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PagePartOrder"
        default:
          description: "400 bad input, 404 unknown id, 409 not allowed in the present\
            \ state, 413 too large, 429 busy, 503 no database"
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetail"
      security:
      - token:
        - viewer
  /api/v1/part-orders/{id}:
    put:
      summary: "Say when an order is expected, or record one that was placed elsewhere"
      tags:
      - Parts
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/OrderNews"
        required: true
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PartOrder"
        default:
          description: "400 bad input, 404 unknown id, 409 not allowed in the present\
            \ state, 413 too large, 429 busy, 503 no database"
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetail"
      security:
      - token:
        - planner
    get:
      summary: Read a part order
      tags:
      - Parts
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PartOrder"
        default:
          description: "400 bad input, 404 unknown id, 409 not allowed in the present\
            \ state, 413 too large, 429 busy, 503 no database"
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetail"
      security:
      - token:
        - viewer
  /api/v1/part-orders/{id}/cancel:
    post:
      summary: "Call an order off, and publish that; if the stock is still low, another\
        \ is placed"
      tags:
      - Parts
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PartOrder"
        default:
          description: "400 bad input, 404 unknown id, 409 not allowed in the present\
            \ state, 413 too large, 429 busy, 503 no database"
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetail"
      security:
      - token:
        - planner
  /api/v1/parts:
    get:
      summary: "List parts with their stock, reservations and orders"
      tags:
      - Parts
      parameters:
      - description: "How many items to return, up to 1000"
        name: limit
        in: query
        schema:
          type: integer
          format: int32
          default: 100
      - description: How many items to skip
        name: offset
        in: query
        schema:
          type: integer
          format: int32
          default: 0
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PagePartView"
        default:
          description: "400 bad input, 404 unknown id, 409 not allowed in the present\
            \ state, 413 too large, 429 busy, 503 no database"
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetail"
      security:
      - token:
        - viewer
  /api/v1/parts/{id}:
    delete:
      summary: Retire a part that no asset type uses
      tags:
      - Parts
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      responses:
        "204":
          description: No Content
        default:
          description: "400 bad input, 404 unknown id, 409 not allowed in the present\
            \ state, 413 too large, 429 busy, 503 no database"
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetail"
      security:
      - token:
        - admin
    put:
      summary: Add or update a part
      tags:
      - Parts
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/Part"
        required: true
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PartView"
        default:
          description: "400 bad input, 404 unknown id, 409 not allowed in the present\
            \ state, 413 too large, 429 busy, 503 no database"
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetail"
      security:
      - token:
        - planner
    get:
      summary: Read a part and its stock
      tags:
      - Parts
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PartView"
        default:
          description: "400 bad input, 404 unknown id, 409 not allowed in the present\
            \ state, 413 too large, 429 busy, 503 no database"
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetail"
      security:
      - token:
        - viewer
  /api/v1/parts/{id}/receipts:
    get:
      summary: "List a part's deliveries, newest first"
      tags:
      - Parts
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      - description: "How many items to return, up to 1000"
        name: limit
        in: query
        schema:
          type: integer
          format: int32
          default: 100
      - description: How many items to skip
        name: offset
        in: query
        schema:
          type: integer
          format: int32
          default: 0
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PageReceipt"
        default:
          description: "400 bad input, 404 unknown id, 409 not allowed in the present\
            \ state, 413 too large, 429 busy, 503 no database"
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetail"
      security:
      - token:
        - viewer
  /api/v1/parts/{id}/stock:
    put:
      summary: "Set what is on the shelf, after a count"
      tags:
      - Parts
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/StockCount"
        required: true
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PartView"
        default:
          description: "400 bad input, 404 unknown id, 409 not allowed in the present\
            \ state, 413 too large, 429 busy, 503 no database"
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetail"
      security:
      - token:
        - planner
  /api/v1/plans:
    post:
      summary: Plan a problem file; stores and publishes nothing
      tags:
      - Planning
      parameters:
      - description: Stop once the plan is proved to be within this fraction of the
          best
        name: gap
        in: query
        schema:
          type: number
          format: double
      - description: 30 if not given; at most 600
        name: timeLimitSeconds
        in: query
        schema:
          type: number
          format: double
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/Problem"
        required: true
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Plan"
        default:
          description: "400 bad input, 404 unknown id, 409 not allowed in the present\
            \ state, 413 too large, 429 busy, 503 no database"
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetail"
      security:
      - token:
        - planner
  /api/v1/reports/availability:
    get:
      summary: "Sum the hours down and the lost missions by month, asset or type"
      tags:
      - Reports
      parameters:
      - description: Only this asset
        name: assetId
        in: query
        schema:
          type: string
      - description: "What each row is of: month, asset, component or type"
        name: by
        in: query
        schema:
          type: string
      - description: "Only the assets that are now at this depot, and by its clock"
        name: depot
        in: query
        schema:
          type: string
      - description: "The first day, such as 2026-01-01; by default a year of whole\
          \ months is covered"
        name: from
        in: query
        schema:
          type: string
      - description: "How many items to return, up to 1000"
        name: limit
        in: query
        schema:
          type: integer
          format: int32
          default: 100
      - description: How many items to skip
        name: offset
        in: query
        schema:
          type: integer
          format: int32
          default: 0
      - description: "What ranks the worst: breakdowns, spend or hoursDown"
        name: order
        in: query
        schema:
          type: string
      - description: "Found anywhere in an asset's id or name, or in the component\
          \ or part"
        name: search
        in: query
        schema:
          type: string
      - description: The last day; by default the end of this month
        name: to
        in: query
        schema:
          type: string
      - description: Only the assets of this type
        name: type
        in: query
        schema:
          type: string
      - description: How far a report of what is to come looks ahead; 28 by default
        name: withinDays
        in: query
        schema:
          type: string
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ReportUptimeRow"
        default:
          description: "400 bad input, 404 unknown id, 409 not allowed in the present\
            \ state, 413 too large, 429 busy, 503 no database"
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetail"
      security:
      - token:
        - viewer
  /api/v1/reports/due:
    get:
      summary: "List the work that falls due, with its hours, parts and cost"
      tags:
      - Reports
      parameters:
      - description: Only this asset
        name: assetId
        in: query
        schema:
          type: string
      - description: "What each row is of: month, asset, component or type"
        name: by
        in: query
        schema:
          type: string
      - description: "Only the assets that are now at this depot, and by its clock"
        name: depot
        in: query
        schema:
          type: string
      - description: "The first day, such as 2026-01-01; by default a year of whole\
          \ months is covered"
        name: from
        in: query
        schema:
          type: string
      - description: "How many items to return, up to 1000"
        name: limit
        in: query
        schema:
          type: integer
          format: int32
          default: 100
      - description: How many items to skip
        name: offset
        in: query
        schema:
          type: integer
          format: int32
          default: 0
      - description: "What ranks the worst: breakdowns, spend or hoursDown"
        name: order
        in: query
        schema:
          type: string
      - description: "Found anywhere in an asset's id or name, or in the component\
          \ or part"
        name: search
        in: query
        schema:
          type: string
      - description: The last day; by default the end of this month
        name: to
        in: query
        schema:
          type: string
      - description: Only the assets of this type
        name: type
        in: query
        schema:
          type: string
      - description: How far a report of what is to come looks ahead; 28 by default
        name: withinDays
        in: query
        schema:
          type: string
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ReportDueRow"
        default:
          description: "400 bad input, 404 unknown id, 409 not allowed in the present\
            \ state, 413 too large, 429 busy, 503 no database"
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetail"
      security:
      - token:
        - viewer
  /api/v1/reports/parts-to-buy:
    get:
      summary: List the parts that the coming work needs beyond the stock and the
        open orders
      tags:
      - Reports
      parameters:
      - description: Only this asset
        name: assetId
        in: query
        schema:
          type: string
      - description: "What each row is of: month, asset, component or type"
        name: by
        in: query
        schema:
          type: string
      - description: "Only the assets that are now at this depot, and by its clock"
        name: depot
        in: query
        schema:
          type: string
      - description: "The first day, such as 2026-01-01; by default a year of whole\
          \ months is covered"
        name: from
        in: query
        schema:
          type: string
      - description: "How many items to return, up to 1000"
        name: limit
        in: query
        schema:
          type: integer
          format: int32
          default: 100
      - description: How many items to skip
        name: offset
        in: query
        schema:
          type: integer
          format: int32
          default: 0
      - description: "What ranks the worst: breakdowns, spend or hoursDown"
        name: order
        in: query
        schema:
          type: string
      - description: "Found anywhere in an asset's id or name, or in the component\
          \ or part"
        name: search
        in: query
        schema:
          type: string
      - description: The last day; by default the end of this month
        name: to
        in: query
        schema:
          type: string
      - description: Only the assets of this type
        name: type
        in: query
        schema:
          type: string
      - description: How far a report of what is to come looks ahead; 28 by default
        name: withinDays
        in: query
        schema:
          type: string
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ReportPartRow"
        default:
          description: "400 bad input, 404 unknown id, 409 not allowed in the present\
            \ state, 413 too large, 429 busy, 503 no database"
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetail"
      security:
      - token:
        - viewer
  /api/v1/reports/service-record/{asset}:
    get:
      summary: "Read an asset's services, repairs, failures and defects, newest first"
      tags:
      - Reports
      parameters:
      - name: asset
        in: path
        required: true
        schema:
          type: string
      - description: Only this asset
        name: assetId
        in: query
        schema:
          type: string
      - description: "What each row is of: month, asset, component or type"
        name: by
        in: query
        schema:
          type: string
      - description: "Only the assets that are now at this depot, and by its clock"
        name: depot
        in: query
        schema:
          type: string
      - description: "The first day, such as 2026-01-01; by default a year of whole\
          \ months is covered"
        name: from
        in: query
        schema:
          type: string
      - description: "How many items to return, up to 1000"
        name: limit
        in: query
        schema:
          type: integer
          format: int32
          default: 100
      - description: How many items to skip
        name: offset
        in: query
        schema:
          type: integer
          format: int32
          default: 0
      - description: "What ranks the worst: breakdowns, spend or hoursDown"
        name: order
        in: query
        schema:
          type: string
      - description: "Found anywhere in an asset's id or name, or in the component\
          \ or part"
        name: search
        in: query
        schema:
          type: string
      - description: The last day; by default the end of this month
        name: to
        in: query
        schema:
          type: string
      - description: Only the assets of this type
        name: type
        in: query
        schema:
          type: string
      - description: How far a report of what is to come looks ahead; 28 by default
        name: withinDays
        in: query
        schema:
          type: string
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/AssetRecord"
        default:
          description: "400 bad input, 404 unknown id, 409 not allowed in the present\
            \ state, 413 too large, 429 busy, 503 no database"
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetail"
      security:
      - token:
        - viewer
  /api/v1/reports/services-on-time:
    get:
      summary: "Count the services done on time and late, by month, asset, service\
        \ or type"
      tags:
      - Reports
      parameters:
      - description: Only this asset
        name: assetId
        in: query
        schema:
          type: string
      - description: "What each row is of: month, asset, component or type"
        name: by
        in: query
        schema:
          type: string
      - description: "Only the assets that are now at this depot, and by its clock"
        name: depot
        in: query
        schema:
          type: string
      - description: "The first day, such as 2026-01-01; by default a year of whole\
          \ months is covered"
        name: from
        in: query
        schema:
          type: string
      - description: "How many items to return, up to 1000"
        name: limit
        in: query
        schema:
          type: integer
          format: int32
          default: 100
      - description: How many items to skip
        name: offset
        in: query
        schema:
          type: integer
          format: int32
          default: 0
      - description: "What ranks the worst: breakdowns, spend or hoursDown"
        name: order
        in: query
        schema:
          type: string
      - description: "Found anywhere in an asset's id or name, or in the component\
          \ or part"
        name: search
        in: query
        schema:
          type: string
      - description: The last day; by default the end of this month
        name: to
        in: query
        schema:
          type: string
      - description: Only the assets of this type
        name: type
        in: query
        schema:
          type: string
      - description: How far a report of what is to come looks ahead; 28 by default
        name: withinDays
        in: query
        schema:
          type: string
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ReportPunctualityRow"
        default:
          description: "400 bad input, 404 unknown id, 409 not allowed in the present\
            \ state, 413 too large, 429 busy, 503 no database"
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetail"
      security:
      - token:
        - viewer
  /api/v1/reports/spend:
    get:
      summary: "Sum the spend by month, asset, component or type, planned beside actual"
      tags:
      - Reports
      parameters:
      - description: Only this asset
        name: assetId
        in: query
        schema:
          type: string
      - description: "What each row is of: month, asset, component or type"
        name: by
        in: query
        schema:
          type: string
      - description: "Only the assets that are now at this depot, and by its clock"
        name: depot
        in: query
        schema:
          type: string
      - description: "The first day, such as 2026-01-01; by default a year of whole\
          \ months is covered"
        name: from
        in: query
        schema:
          type: string
      - description: "How many items to return, up to 1000"
        name: limit
        in: query
        schema:
          type: integer
          format: int32
          default: 100
      - description: How many items to skip
        name: offset
        in: query
        schema:
          type: integer
          format: int32
          default: 0
      - description: "What ranks the worst: breakdowns, spend or hoursDown"
        name: order
        in: query
        schema:
          type: string
      - description: "Found anywhere in an asset's id or name, or in the component\
          \ or part"
        name: search
        in: query
        schema:
          type: string
      - description: The last day; by default the end of this month
        name: to
        in: query
        schema:
          type: string
      - description: Only the assets of this type
        name: type
        in: query
        schema:
          type: string
      - description: How far a report of what is to come looks ahead; 28 by default
        name: withinDays
        in: query
        schema:
          type: string
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ReportSpendRow"
        default:
          description: "400 bad input, 404 unknown id, 409 not allowed in the present\
            \ state, 413 too large, 429 busy, 503 no database"
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetail"
      security:
      - token:
        - viewer
  /api/v1/reports/worst:
    get:
      summary: "Rank the assets, components or types by breakdowns, spend or hours\
        \ down"
      tags:
      - Reports
      parameters:
      - description: Only this asset
        name: assetId
        in: query
        schema:
          type: string
      - description: "What each row is of: month, asset, component or type"
        name: by
        in: query
        schema:
          type: string
      - description: "Only the assets that are now at this depot, and by its clock"
        name: depot
        in: query
        schema:
          type: string
      - description: "The first day, such as 2026-01-01; by default a year of whole\
          \ months is covered"
        name: from
        in: query
        schema:
          type: string
      - description: "How many items to return, up to 1000"
        name: limit
        in: query
        schema:
          type: integer
          format: int32
          default: 100
      - description: How many items to skip
        name: offset
        in: query
        schema:
          type: integer
          format: int32
          default: 0
      - description: "What ranks the worst: breakdowns, spend or hoursDown"
        name: order
        in: query
        schema:
          type: string
      - description: "Found anywhere in an asset's id or name, or in the component\
          \ or part"
        name: search
        in: query
        schema:
          type: string
      - description: The last day; by default the end of this month
        name: to
        in: query
        schema:
          type: string
      - description: Only the assets of this type
        name: type
        in: query
        schema:
          type: string
      - description: How far a report of what is to come looks ahead; 28 by default
        name: withinDays
        in: query
        schema:
          type: string
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ReportWorstRow"
        default:
          description: "400 bad input, 404 unknown id, 409 not allowed in the present\
            \ state, 413 too large, 429 busy, 503 no database"
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetail"
      security:
      - token:
        - viewer
  /api/v1/schedules:
    get:
      summary: List the schedules of recurring breaks
      tags:
      - Breaks
      parameters:
      - description: "How many items to return, up to 1000"
        name: limit
        in: query
        schema:
          type: integer
          format: int32
          default: 100
      - description: How many items to skip
        name: offset
        in: query
        schema:
          type: integer
          format: int32
          default: 0
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PageSchedule"
        default:
          description: "400 bad input, 404 unknown id, 409 not allowed in the present\
            \ state, 413 too large, 429 busy, 503 no database"
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetail"
      security:
      - token:
        - viewer
  /api/v1/schedules/{id}:
    put:
      summary: Add or change a schedule; its breaks that are not yet due are made
        afresh
      tags:
      - Breaks
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/Schedule"
        required: true
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Schedule"
        default:
          description: "400 bad input, 404 unknown id, 409 not allowed in the present\
            \ state, 413 too large, 429 busy, 503 no database"
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetail"
      security:
      - token:
        - planner
    get:
      summary: Read a schedule
      tags:
      - Breaks
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Schedule"
        default:
          description: "400 bad input, 404 unknown id, 409 not allowed in the present\
            \ state, 413 too large, 429 busy, 503 no database"
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetail"
      security:
      - token:
        - viewer
    delete:
      summary: End a schedule; its breaks that are planned stay
      tags:
      - Breaks
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      responses:
        "204":
          description: No Content
        default:
          description: "400 bad input, 404 unknown id, 409 not allowed in the present\
            \ state, 413 too large, 429 busy, 503 no database"
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetail"
      security:
      - token:
        - planner
  /api/v1/schedules/{id}/occurrences:
    get:
      summary: "Show when a schedule's breaks start, after now or after the given\
        \ time"
      tags:
      - Breaks
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      - name: count
        in: query
        schema:
          type: integer
          format: int32
          default: 10
      - name: from
        in: query
        schema:
          $ref: "#/components/schemas/Instant"
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Occurrences"
        default:
          description: "400 bad input, 404 unknown id, 409 not allowed in the present\
            \ state, 413 too large, 429 busy, 503 no database"
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetail"
      security:
      - token:
        - viewer
  /api/v1/site:
    put:
      summary: Set them all; one that is left out goes back to its default
      tags:
      - Site
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/Site"
        required: true
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Site"
        default:
          description: "400 bad input, 404 unknown id, 409 not allowed in the present\
            \ state, 413 too large, 429 busy, 503 no database"
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetail"
      security:
      - token:
        - planner
    get:
      summary: "Read the site's own words, its currency and its time zone"
      tags:
      - Site
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Site"
        default:
          description: "400 bad input, 404 unknown id, 409 not allowed in the present\
            \ state, 413 too large, 429 busy, 503 no database"
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetail"
      security:
      - token:
        - viewer
  /api/v1/studies:
    get:
      summary: "List studies without their results, newest first"
      tags:
      - Studies
      parameters:
      - name: kind
        in: query
        schema:
          type: string
          enum:
          - spares
          - evaluation
          - fit
          - lifetimes
          - simulation
          - forecast
      - description: "How many items to return, up to 1000"
        name: limit
        in: query
        schema:
          type: integer
          format: int32
          default: 100
      - description: How many items to skip
        name: offset
        in: query
        schema:
          type: integer
          format: int32
          default: 0
      - name: subject
        in: query
        schema:
          type: string
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PageStudy"
        default:
          description: "400 bad input, 404 unknown id, 409 not allowed in the present\
            \ state, 413 too large, 429 busy, 503 no database"
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetail"
      security:
      - token:
        - viewer
  /api/v1/studies/fit:
    post:
      summary: Start a fit of a lifetime to a CSV or xlsx table of ages
      tags:
      - Studies
      parameters:
      - name: ageColumn
        in: query
        schema:
          type: string
      - name: countColumn
        in: query
        schema:
          type: string
      - description: "The decimal mark, where the file does not show whether 1,234\
          \ is over a thousand"
        name: decimal
        in: query
        schema:
          $ref: "#/components/schemas/DecimalMark"
      - name: distribution
        in: query
        schema:
          $ref: "#/components/schemas/Family"
      - name: entryAgeColumn
        in: query
        schema:
          type: string
      - name: failedColumn
        in: query
        schema:
          type: string
      - name: failedWords
        in: query
        schema:
          type: string
      - description: "The sheet to read, where several in a workbook have the columns"
        name: sheet
        in: query
        schema:
          type: string
      - name: survivedWords
        in: query
        schema:
          type: string
      requestBody:
        content:
          text/csv:
            schema:
              type: string
              format: binary
          application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
            schema:
              type: string
              format: binary
        required: true
      responses:
        "202":
          description: Started; the Location header is where to follow it
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Study"
        default:
          description: "400 bad input, 404 unknown id, 409 not allowed in the present\
            \ state, 413 too large, 429 busy, 503 no database"
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetail"
      security:
      - token:
        - planner
  /api/v1/studies/forecast:
    post:
      summary: Start a forecast of a problem file's fleet
      tags:
      - Studies
      parameters:
      - name: gap
        in: query
        schema:
          type: number
          format: double
      - name: missions
        in: query
        schema:
          type: integer
          format: int32
      - name: replications
        in: query
        schema:
          type: integer
          format: int32
      - name: seed
        in: query
        schema:
          type: integer
          format: int32
          default: 1
      - name: timeLimitSeconds
        in: query
        schema:
          type: number
          format: double
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/Problem"
        required: true
      responses:
        "202":
          description: Started; the Location header is where to follow it
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Study"
        default:
          description: "400 bad input, 404 unknown id, 409 not allowed in the present\
            \ state, 413 too large, 429 busy, 503 no database"
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetail"
      security:
      - token:
        - planner
  /api/v1/studies/forecast/fleet:
    post:
      summary: "Start a forecast of the registered fleet, if every break has the given\
        \ terms"
      tags:
      - Studies
      parameters:
      - name: missions
        in: query
        schema:
          type: integer
          format: int32
      - name: replications
        in: query
        schema:
          type: integer
          format: int32
      - name: seed
        in: query
        schema:
          type: integer
          format: int32
          default: 1
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/BreakTerms"
        required: true
      responses:
        "202":
          description: Started; the Location header is where to follow it
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Study"
        default:
          description: "400 bad input, 404 unknown id, 409 not allowed in the present\
            \ state, 413 too large, 429 busy, 503 no database"
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetail"
      security:
      - token:
        - planner
  /api/v1/studies/lifetimes:
    post:
      summary: Start a fit of each component of an asset type to the stored history
      tags:
      - Studies
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/LifetimesRequest"
        required: true
      responses:
        "202":
          description: Started; the Location header is where to follow it
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Study"
        default:
          description: "400 bad input, 404 unknown id, 409 not allowed in the present\
            \ state, 413 too large, 429 busy, 503 no database"
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetail"
      security:
      - token:
        - planner
  /api/v1/studies/lifetimes/suggestions:
    get:
      summary: "List the fitted lifetimes that are worth adopting, with what each\
        \ would save"
      tags:
      - Studies
      parameters:
      - description: "How many items to return, up to 1000"
        name: limit
        in: query
        schema:
          type: integer
          format: int32
          default: 100
      - description: How many items to skip
        name: offset
        in: query
        schema:
          type: integer
          format: int32
          default: 0
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PageSuggestion"
        default:
          description: "400 bad input, 404 unknown id, 409 not allowed in the present\
            \ state, 413 too large, 429 busy, 503 no database"
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetail"
      security:
      - token:
        - viewer
  /api/v1/studies/simulate:
    post:
      summary: Start a simulation of a problem file's fleet under the planner and
        under its rivals
      tags:
      - Studies
      parameters:
      - name: gap
        in: query
        schema:
          type: number
          format: double
      - name: missions
        in: query
        schema:
          type: integer
          format: int32
      - name: replaceAt
        in: query
        schema:
          type: number
          format: double
      - name: replications
        in: query
        schema:
          type: integer
          format: int32
      - name: seed
        in: query
        schema:
          type: integer
          format: int32
          default: 1
      - name: timeLimitSeconds
        in: query
        schema:
          type: number
          format: double
      - name: trueLives
        in: query
        schema:
          type: number
          format: double
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/Problem"
        required: true
      responses:
        "202":
          description: Started; the Location header is where to follow it
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Study"
        default:
          description: "400 bad input, 404 unknown id, 409 not allowed in the present\
            \ state, 413 too large, 429 busy, 503 no database"
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetail"
      security:
      - token:
        - planner
  /api/v1/studies/spares:
    post:
      summary: "Start a spare policy study; with evaluate=T,S,Q, simulate that one\
        \ policy"
      tags:
      - Studies
      parameters:
      - name: evaluate
        in: query
        schema:
          type: string
      - name: partId
        in: query
        schema:
          type: string
      - name: seed
        in: query
        schema:
          type: integer
          format: int32
          default: 1
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/SpareStudy"
        required: true
      responses:
        "202":
          description: Started; the Location header is where to follow it
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Study"
        default:
          description: "400 bad input, 404 unknown id, 409 not allowed in the present\
            \ state, 413 too large, 429 busy, 503 no database"
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetail"
      security:
      - token:
        - planner
  /api/v1/studies/spares/drafts/{partId}:
    get:
      summary: "Draft a spare study for a part from the fleet, to be corrected and\
        \ posted"
      tags:
      - Studies
      parameters:
      - name: partId
        in: path
        required: true
        schema:
          type: string
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/JsonNode"
        default:
          description: "400 bad input, 404 unknown id, 409 not allowed in the present\
            \ state, 413 too large, 429 busy, 503 no database"
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetail"
      security:
      - token:
        - viewer
  /api/v1/studies/{id}:
    get:
      summary: "Read a study's progress, and its result once it is done"
      tags:
      - Studies
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Study"
        default:
          description: "400 bad input, 404 unknown id, 409 not allowed in the present\
            \ state, 413 too large, 429 busy, 503 no database"
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetail"
      security:
      - token:
        - viewer
  /api/v1/studies/{id}/adopt:
    post:
      summary: "Give a part a study's spare policy, or components their fitted lifetimes"
      tags:
      - Studies
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/AdoptionRequest"
        required: false
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Adoption"
        default:
          description: "400 bad input, 404 unknown id, 409 not allowed in the present\
            \ state, 413 too large, 429 busy, 503 no database"
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetail"
      security:
      - token:
        - planner
  /api/v1/studies/{id}/cancel:
    post:
      summary: Stop a study that is running
      tags:
      - Studies
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Study"
        default:
          description: "400 bad input, 404 unknown id, 409 not allowed in the present\
            \ state, 413 too large, 429 busy, 503 no database"
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetail"
      security:
      - token:
        - planner
  /api/v1/studies/{id}/csv:
    get:
      summary: "Download a finished forecast as CSV, with a row for each figure of\
        \ each break"
      tags:
      - Studies
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      responses:
        "200":
          description: OK
          content:
            text/csv:
              schema:
                type: string
                format: binary
        default:
          description: "400 bad input, 404 unknown id, 409 not allowed in the present\
            \ state, 413 too large, 429 busy, 503 no database"
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetail"
      security:
      - token:
        - viewer
  /api/v1/studies/{id}/picture:
    get:
      summary: "Draw a study; for a fit of an asset type, one of its components"
      tags:
      - Studies
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      - name: component
        in: query
        schema:
          type: string
      responses:
        "200":
          description: OK
          content:
            image/svg+xml;charset=UTF-8:
              schema:
                type: string
        default:
          description: "400 bad input, 404 unknown id, 409 not allowed in the present\
            \ state, 413 too large, 429 busy, 503 no database"
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetail"
      security:
      - token:
        - viewer
  /api/v1/tasks:
    get:
      summary: List tasks by their planned start
      tags:
      - Work
      parameters:
      - name: assetId
        in: query
        schema:
          type: string
      - name: breakId
        in: query
        schema:
          type: string
      - name: crew
        in: query
        schema:
          type: string
      - description: "How many items to return, up to 1000"
        name: limit
        in: query
        schema:
          type: integer
          format: int32
          default: 100
      - name: member
        in: query
        schema:
          type: integer
          format: int32
      - description: How many items to skip
        name: offset
        in: query
        schema:
          type: integer
          format: int32
          default: 0
      - name: status
        in: query
        schema:
          $ref: "#/components/schemas/WorkStatus"
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PageTaskView"
        default:
          description: "400 bad input, 404 unknown id, 409 not allowed in the present\
            \ state, 413 too large, 429 busy, 503 no database"
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetail"
      security:
      - token:
        - viewer
  /api/v1/tasks/{id}:
    get:
      summary: Read a task
      tags:
      - Work
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/TaskView"
        default:
          description: "400 bad input, 404 unknown id, 409 not allowed in the present\
            \ state, 413 too large, 429 busy, 503 no database"
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetail"
      security:
      - token:
        - viewer
  /api/v1/tokens:
    get:
      summary: "List the API tokens, without their secrets"
      tags:
      - Access
      parameters:
      - description: "How many items to return, up to 1000"
        name: limit
        in: query
        schema:
          type: integer
          format: int32
          default: 100
      - description: How many items to skip
        name: offset
        in: query
        schema:
          type: integer
          format: int32
          default: 0
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PageToken"
        default:
          description: "400 bad input, 404 unknown id, 409 not allowed in the present\
            \ state, 413 too large, 429 busy, 503 no database"
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetail"
      security:
      - token:
        - admin
    post:
      summary: Make an API token; its secret is in this reply and nowhere else
      tags:
      - Access
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/Holder"
        required: true
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/NewToken"
        default:
          description: "400 bad input, 404 unknown id, 409 not allowed in the present\
            \ state, 413 too large, 429 busy, 503 no database"
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetail"
      security:
      - token:
        - admin
  /api/v1/tokens/{name}:
    delete:
      summary: "Revoke an API token, and end the console sessions that it opened"
      tags:
      - Access
      parameters:
      - name: name
        in: path
        required: true
        schema:
          type: string
      responses:
        "204":
          description: No Content
        default:
          description: "400 bad input, 404 unknown id, 409 not allowed in the present\
            \ state, 413 too large, 429 busy, 503 no database"
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetail"
      security:
      - token:
        - admin
  /api/v1/units/{serial}:
    get:
      summary: "Read where a unit is, its ages and its history"
      tags:
      - Assets
      parameters:
      - name: serial
        in: path
        required: true
        schema:
          type: string
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/UnitView"
        default:
          description: "400 bad input, 404 unknown id, 409 not allowed in the present\
            \ state, 413 too large, 429 busy, 503 no database"
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetail"
      security:
      - token:
        - viewer
  /api/v1/units/{serial}/moves:
    post:
      summary: "Move a unit to another position, to the shelf or from it"
      tags:
      - Assets
      parameters:
      - name: serial
        in: path
        required: true
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/Move"
        required: true
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/UnitView"
        default:
          description: "400 bad input, 404 unknown id, 409 not allowed in the present\
            \ state, 413 too large, 429 busy, 503 no database"
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetail"
      security:
      - token:
        - reporter
  /api/v1/units/{serial}/moves/{moveId}:
    delete:
      summary: Take back a move that was recorded by mistake
      tags:
      - Assets
      parameters:
      - name: moveId
        in: path
        required: true
        schema:
          type: string
      - name: serial
        in: path
        required: true
        schema:
          type: string
      responses:
        "204":
          description: No Content
        default:
          description: "400 bad input, 404 unknown id, 409 not allowed in the present\
            \ state, 413 too large, 429 busy, 503 no database"
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetail"
      security:
      - token:
        - planner
  /api/v1/webhooks:
    get:
      summary: "List the webhooks with their backlogs, and without their secrets"
      tags:
      - Webhooks
      parameters:
      - description: "How many items to return, up to 1000"
        name: limit
        in: query
        schema:
          type: integer
          format: int32
          default: 100
      - description: How many items to skip
        name: offset
        in: query
        schema:
          type: integer
          format: int32
          default: 0
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PageWebhook"
        default:
          description: "400 bad input, 404 unknown id, 409 not allowed in the present\
            \ state, 413 too large, 429 busy, 503 no database"
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetail"
      security:
      - token:
        - admin
  /api/v1/webhooks/{id}:
    put:
      summary: Add or change a webhook; a secret that is made for it is in this reply
        and no other
      tags:
      - Webhooks
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/WebhookTarget"
        required: true
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Webhook"
        default:
          description: "400 bad input, 404 unknown id, 409 not allowed in the present\
            \ state, 413 too large, 429 busy, 503 no database"
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetail"
      security:
      - token:
        - admin
    get:
      summary: Read a webhook
      tags:
      - Webhooks
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Webhook"
        default:
          description: "400 bad input, 404 unknown id, 409 not allowed in the present\
            \ state, 413 too large, 429 busy, 503 no database"
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetail"
      security:
      - token:
        - admin
    delete:
      summary: "Delete a webhook, and its backlog"
      tags:
      - Webhooks
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      responses:
        "204":
          description: No Content
        default:
          description: "400 bad input, 404 unknown id, 409 not allowed in the present\
            \ state, 413 too large, 429 busy, 503 no database"
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetail"
      security:
      - token:
        - admin
  /api/v1/webhooks/{id}/backlog:
    get:
      summary: "List the events that a webhook has not taken, oldest first"
      tags:
      - Webhooks
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      - description: "How many items to return, up to 1000"
        name: limit
        in: query
        schema:
          type: integer
          format: int32
          default: 100
      - description: How many items to skip
        name: offset
        in: query
        schema:
          type: integer
          format: int32
          default: 0
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PageWebhookDelivery"
        default:
          description: "400 bad input, 404 unknown id, 409 not allowed in the present\
            \ state, 413 too large, 429 busy, 503 no database"
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetail"
      security:
      - token:
        - admin
  /api/v1/webhooks/{id}/backlog/{eventId}:
    delete:
      summary: "Give up one event, which frees the later ones of its key"
      tags:
      - Webhooks
      parameters:
      - name: eventId
        in: path
        required: true
        schema:
          type: string
      - name: id
        in: path
        required: true
        schema:
          type: string
      responses:
        "204":
          description: No Content
        default:
          description: "400 bad input, 404 unknown id, 409 not allowed in the present\
            \ state, 413 too large, 429 busy, 503 no database"
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetail"
      security:
      - token:
        - admin
  /api/v1/webhooks/{id}/enable:
    post:
      summary: "Send again to a webhook that was disabled when it answered 410, starting\
        \ with its backlog"
      tags:
      - Webhooks
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Webhook"
        default:
          description: "400 bad input, 404 unknown id, 409 not allowed in the present\
            \ state, 413 too large, 429 busy, 503 no database"
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetail"
      security:
      - token:
        - admin
  /api/v1/webhooks/{id}/retry:
    post:
      summary: "Try now the events that have failed, even if the webhook asked for\
        \ a pause"
      tags:
      - Webhooks
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Webhook"
        default:
          description: "400 bad input, 404 unknown id, 409 not allowed in the present\
            \ state, 413 too large, 429 busy, 503 no database"
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetail"
      security:
      - token:
        - admin
  /api/v1/webhooks/{id}/secret:
    post:
      summary: "Make a new secret, which is in this reply and no other; the old one\
        \ signs too for a day"
      tags:
      - Webhooks
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Webhook"
        default:
          description: "400 bad input, 404 unknown id, 409 not allowed in the present\
            \ state, 413 too large, 429 busy, 503 no database"
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetail"
      security:
      - token:
        - admin
  /api/v1/work-orders:
    get:
      summary: "List work orders, newest first"
      tags:
      - Work
      parameters:
      - name: assetId
        in: query
        schema:
          type: string
      - name: breakId
        in: query
        schema:
          type: string
      - description: "How many items to return, up to 1000"
        name: limit
        in: query
        schema:
          type: integer
          format: int32
          default: 100
      - description: How many items to skip
        name: offset
        in: query
        schema:
          type: integer
          format: int32
          default: 0
      - name: status
        in: query
        schema:
          $ref: "#/components/schemas/WorkStatus"
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PageWorkOrder"
        default:
          description: "400 bad input, 404 unknown id, 409 not allowed in the present\
            \ state, 413 too large, 429 busy, 503 no database"
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetail"
      security:
      - token:
        - viewer
  /api/v1/work-orders/{id}:
    get:
      summary: Read a work order
      tags:
      - Work
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/WorkOrder"
        default:
          description: "400 bad input, 404 unknown id, 409 not allowed in the present\
            \ state, 413 too large, 429 busy, 503 no database"
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetail"
      security:
      - token:
        - viewer
info:
  title: Intermission
  version: 0.2.0
  description: Plans fleet maintenance for the breaks between missions.
