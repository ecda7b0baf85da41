package optigrade.runner.wire;

/** The first byte of each value that has several forms. */
enum Kind {
  LOAD,
  FORGET,
  PERFORM,

  READY,
  ANSWERED,
  PULSE,
  EXITING,

  STEP,
  NEXT,
  FORM_OF,
  APPLY,
  PENALIZE,
  KKT,
  DESCEND,
  QUASI_NEWTON,
  SOLVE,
  OWN_PARTS,
  OWN_UPDATE,
  OWN_KKT,

  SCALAR,
  NUMBERS,
  WORD,
  POINTS,
  FAULT
}
