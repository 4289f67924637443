<?xml version="1.0" encoding="UTF-8"?>
<!-- The phases of RouteMoves.phases, in the form that Quarkus reads. -->
<solver xmlns="https://timefold.ai/xsd/solver">
  <customPhase>
    <customPhaseCommandClass>org.gammafold.demo.solver.TransportModel$Moves</customPhaseCommandClass>
  </customPhase>
  <localSearch>
    <localSearchType>HILL_CLIMBING</localSearchType>
    <moveIteratorFactory>
      <moveIteratorFactoryClass>org.gammafold.demo.solver.TransportModel$Moves</moveIteratorFactoryClass>
      <moveIteratorFactoryCustomProperties>
        <property name="annealing" value="true"/>
      </moveIteratorFactoryCustomProperties>
    </moveIteratorFactory>
  </localSearch>
</solver>
