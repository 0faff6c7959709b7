<aspectj>
  <aspects>
    <aspect name="org.typedcontracts.aspects.CallSiteChecks"/>
    <aspect name="org.typedcontracts.aspects.BodyChecks"/>
    <aspect name="org.typedcontracts.aspects.ConstructorChecks"/>
  </aspects>
</aspectj>
