name: Gammafold
description: Timefold Solver plans that hold up when up to gamma things go wrong
metadata:
  short-name: gammafold
  keywords:
    - timefold
    - planning
    - robust optimization
    - uncertainty
    - routing
  categories:
    - business-automation
  status: preview
  config:
    - quarkus.gammafold.
