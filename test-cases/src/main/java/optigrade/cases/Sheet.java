package optigrade.cases;

import java.util.List;

/** What grades one exercise: its rules, and their inputs with the small round ones first. */
public record Sheet(List<Rule> rules, List<Case> cases) {}
