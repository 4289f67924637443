<?xml version="1.0" encoding="UTF-8"?>
<solver xmlns="https://timefold.ai/xsd/solver">
  <termination>
    <moveCountLimit>500</moveCountLimit>
  </termination>
</solver>
