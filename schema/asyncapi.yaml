asyncapi: 3.0.0
info:
  title: Intermission
  version: 0.2.0
  description: |
    Events in may be bare JSON, CloudEvents 1.0 in binary or structured mode, or in Kafka Connect's envelope. Behind a schema
    registry's framing they may be any of those, or Avro (see avro/). Each payload here is the bare JSON.
    Events out are CloudEvents in binary mode. They arrive at least once, in order for their key, and a copy keeps its ce_id.
    Webhooks get those of maintenance.* in structured mode. Each address here is a default, which settings may change.
  license:
    name: Apache-2.0
defaultContentType: application/json

servers:
  embedded:
    host: 127.0.0.1:9092
    protocol: kafka
    description: The broker that `intermission serve` starts when it is given none.

channels:
  missionCompleted:
    address: fleet.mission-completed
    messages:
      missionCompleted:
        payload: {$ref: events/fleet.mission-completed.schema.json}
        bindings:
          kafka:
            key: {type: string, description: assetId}
  defectReported:
    address: fleet.defect-reported
    messages:
      defectReported:
        payload: {$ref: events/fleet.defect-reported.schema.json}
        bindings:
          kafka:
            key: {type: string, description: assetId}
  workReported:
    address: fleet.work-reported
    messages:
      workReported:
        payload: {$ref: events/fleet.work-reported.schema.json}
        bindings:
          kafka:
            key: {type: string, description: taskId}
  breakScheduled:
    address: fleet.break-scheduled
    messages:
      breakScheduled:
        payload: {$ref: events/fleet.break-scheduled.schema.json}
        bindings:
          kafka:
            key: {type: string, description: breakId}
  partsReceived:
    address: fleet.parts-received
    messages:
      partsReceived:
        payload: {$ref: events/fleet.parts-received.schema.json}
        bindings:
          kafka:
            key: {type: string, description: partId}
  workOrder:
    address: maintenance.work-orders
    messages:
      workOrder:
        headers: {$ref: "#/components/schemas/cloudEventHeaders"}
        payload: {$ref: events/maintenance.work-orders.schema.json}
        bindings:
          kafka:
            key: {type: string, description: workOrderId}
  assignment:
    address: maintenance.assignments
    messages:
      assignment:
        headers: {$ref: "#/components/schemas/cloudEventHeaders"}
        payload: {$ref: events/maintenance.assignments.schema.json}
        bindings:
          kafka:
            key: {type: string, description: assignmentId}
  outsourcingRequest:
    address: maintenance.outsourcing-requests
    messages:
      outsourcingRequest:
        headers: {$ref: "#/components/schemas/cloudEventHeaders"}
        payload: {$ref: events/maintenance.outsourcing-requests.schema.json}
        bindings:
          kafka:
            key: {type: string, description: requestId}
  planSummary:
    address: maintenance.plans
    messages:
      planSummary:
        headers: {$ref: "#/components/schemas/cloudEventHeaders"}
        payload: {$ref: events/maintenance.plans.schema.json}
        bindings:
          kafka:
            key: {type: string, description: breakId}
  partOrder:
    address: maintenance.part-orders
    messages:
      partOrder:
        headers: {$ref: "#/components/schemas/cloudEventHeaders"}
        payload: {$ref: events/maintenance.part-orders.schema.json}
        bindings:
          kafka:
            key: {type: string, description: partId}
  deadLetter:
    address: fleet.dead-letters
    messages:
      deadLetter:
        description: A record that was refused, with its key and its value as they were received.
        contentType: application/octet-stream
        headers:
          allOf:
            - $ref: "#/components/schemas/cloudEventHeaders"
            - $ref: "#/components/schemas/deadLetterHeaders"

operations:
  receiveMissionCompleted:
    action: receive
    channel: {$ref: "#/channels/missionCompleted"}
  receiveDefectReported:
    action: receive
    channel: {$ref: "#/channels/defectReported"}
  receiveWorkReported:
    action: receive
    channel: {$ref: "#/channels/workReported"}
  receiveBreakScheduled:
    action: receive
    channel: {$ref: "#/channels/breakScheduled"}
  receivePartsReceived:
    action: receive
    channel: {$ref: "#/channels/partsReceived"}
  sendWorkOrder:
    action: send
    channel: {$ref: "#/channels/workOrder"}
  sendAssignment:
    action: send
    channel: {$ref: "#/channels/assignment"}
  sendOutsourcingRequest:
    action: send
    channel: {$ref: "#/channels/outsourcingRequest"}
  sendPlanSummary:
    action: send
    channel: {$ref: "#/channels/planSummary"}
  sendPartOrder:
    action: send
    channel: {$ref: "#/channels/partOrder"}
  sendDeadLetter:
    action: send
    channel: {$ref: "#/channels/deadLetter"}

components:
  schemas:
    cloudEventHeaders:
      type: object
      required: [ce_specversion, ce_id, ce_source, ce_type, ce_time]
      properties:
        ce_specversion: {type: string, pattern: '^1\.0$'}
        ce_id: {type: string, format: uuid, description: The same on every copy of an event.}
        ce_source: {type: string, const: /intermission}
        ce_type:
          type: string
          enum:
            - dev.intermission.work-order
            - dev.intermission.assignment
            - dev.intermission.outsourcing-request
            - dev.intermission.plan
            - dev.intermission.plan.updated
            - dev.intermission.part-order
            - dev.intermission.part-order.cancelled
            - dev.intermission.dead-letter
        ce_time: {type: string, format: date-time}
        content-type: {type: string}
        traceparent: {type: string, description: The W3C trace context of the event that led to this one.}
        report-traceparent: {type: string, description: "On a work order, the trace context of the latest report on its asset. Its span links there."}
    deadLetterHeaders:
      type: object
      required: [dead-letter-id, dead-letter-reason, dead-letter-topic, dead-letter-partition, dead-letter-offset]
      properties:
        dead-letter-id: {type: string, description: Its id under /api/v1/dead-letters.}
        dead-letter-reason: {type: string}
        dead-letter-topic: {type: string}
        dead-letter-partition: {type: string}
        dead-letter-offset: {type: string}
        dead-letter-schema: {type: string, description: "The schema that a header of the record named: id, guid or globalId, a space, and its value."}
        dead-letter-truncated: {type: string, description: Present if the record was too large to repeat in full.}
