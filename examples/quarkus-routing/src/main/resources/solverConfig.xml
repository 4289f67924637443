<?xml version="1.0" encoding="UTF-8"?>
<solver xmlns="https://timefold.ai/xsd/solver">
  <termination>
    <moveCountLimit>50000</moveCountLimit>
  </termination>
</solver>
