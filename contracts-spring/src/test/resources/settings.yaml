wanted: 0.5
contracts:
  policy: off
  sample: ${wanted}
  onViolation: log
  level: pre
  level.com.acme.BigSafe: off
  "level[com.acme.Outer$Inner]": all
  on-violation.com.acme:
    billing: throw
  audit: off
