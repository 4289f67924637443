<?xml version="1.0" encoding="UTF-8"?>
<solver xmlns="https://timefold.ai/xsd/solver">
  <constructionHeuristic/>
  <localSearch>
    <termination>
      <moveCountLimit>500</moveCountLimit>
    </termination>
  </localSearch>
</solver>
