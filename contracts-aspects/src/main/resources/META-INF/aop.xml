<!-- The weaver merges all aop.xml files, so an include, a scope or a wider exclude here would limit users' aspects too. -->
<aspectj>
  <aspects>
    <aspect name="org.typedcontracts.aspects.CallSiteChecks"/>
    <aspect name="org.typedcontracts.aspects.BodyChecks"/>
    <aspect name="org.typedcontracts.aspects.ConstructorChecks"/>
  </aspects>
  <weaver>
    <!-- The aspects cannot be woven again, and the weaver would say so in an error for each. -->
    <exclude within="org.typedcontracts.aspects..*"/>
  </weaver>
</aspectj>
