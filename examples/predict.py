#!/usr/bin/env python3
"""Sends a predicted remaining life for one component of every asset that has it.

    examples/predict.py water-pump

Put your own model in predict(). INTERMISSION_URL names the service, and INTERMISSION_TOKEN is a reporter's token.
"""
import json
import os
import sys
from datetime import datetime, timezone
from urllib.error import HTTPError, URLError
from urllib.request import Request, urlopen

API = os.environ.get("INTERMISSION_URL", "http://127.0.0.1:8080").rstrip("/") + "/api/v1"


def predict(asset, component):
    """A toy model: units last about 120,000, and the estimate is good to 30%. All in the asset's unit of use."""
    mean = max(120_000 - component["age"], 5_000)
    return {"distribution": "lognormal", "mean": mean, "standardDeviation": 0.3 * mean}


def call(route, body=None):
    request = Request(API + route, None if body is None else json.dumps(body).encode())
    request.add_header("Content-Type", "application/json")
    if "INTERMISSION_TOKEN" in os.environ:
        request.add_header("Authorization", "Bearer " + os.environ["INTERMISSION_TOKEN"])
    with urlopen(request, timeout=60) as reply:
        return json.load(reply)


def main(name):
    now = datetime.now(timezone.utc).isoformat()
    sent = offset = 0
    while assets := call(f"/assets?limit=1000&offset={offset}")["items"]:
        offset += len(assets)
        reports = [
            {
                "assetId": asset["id"],
                "missionId": f"prediction {now}",
                "completedAt": now,
                "inspection": True,  # No mission was flown, so no open task lapses.
                "components": [{"id": name, "remainingLife": predict(asset, component)}],
            }
            for asset in assets
            for component in asset["components"]
            if component["id"] == name and component["status"] == "working"
        ]
        if reports:
            sent += call("/events/fleet.mission-completed", reports)["taken"]
    if not sent:
        sys.exit(f"error: no asset has a working component {name!r}")
    print(f"Predictions sent: {sent}")


if __name__ == "__main__":
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    try:
        main(sys.argv[1])
    except HTTPError as refusal:
        sys.exit(f"error: {refusal.code} {refusal.read().decode()}")
    except URLError as failure:
        sys.exit(f"error: cannot reach {API}: {failure.reason}")
