<!-- The weaver merges all aop.xml files, so an include, exclude or scope here would limit users' aspects too. -->
<aspectj>
  <aspects>
    <aspect name="org.typedcontracts.aspects.CallSiteChecks"/>
    <aspect name="org.typedcontracts.aspects.BodyChecks"/>
    <aspect name="org.typedcontracts.aspects.ConstructorChecks"/>
  </aspects>
</aspectj>
