package optigrade.core.check;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import optigrade.runner.protocol.Answer;
import optigrade.runner.protocol.Call;
import optigrade.runner.protocol.Fault;
import optigrade.runner.protocol.Reply;

/**
 * One generated input of a property.
 *
 * @param calls of which the student is shown the first
 * @param broken returns the relation that their answers break, if there is one
 */
record Try(List<Call> calls, Function<List<Answer>, Optional<Relation>> broken) {
  Optional<Violation> judge(List<Reply> replies) {
    return IntStream.range(0, replies.size())
        .filter(i -> replies.get(i).answer() instanceof Fault)
        .mapToObj(i -> new Violation(calls.get(i), replies.get(i), null))
        .findFirst()
        .or(
            () ->
                broken
                    .apply(replies.stream().map(Reply::answer).toList())
                    .map(relation -> new Violation(calls.get(0), replies.get(0), relation)));
  }
}
