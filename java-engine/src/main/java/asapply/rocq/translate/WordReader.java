package asapply.rocq.translate;

import asapply.calculus.Count;
import asapply.calculus.Expr;
import asapply.calculus.Rigid;
import asapply.calculus.Sigma;
import asapply.calculus.Sort;
import asapply.calculus.Subst;
import asapply.calculus.Term;
import asapply.calculus.Vec;
import asapply.rocq.kernel.Bind;
import asapply.rocq.kernel.Kernel;
import asapply.rocq.kernel.Local;
import asapply.rocq.kernel.Node;
import asapply.rocq.kernel.Symbol;
import asapply.rocq.syntax.TypeKinds;
import asapply.rocq.syntax.Word;
import asapply.rocq.syntax.Word.Form;
import asapply.rocq.syntax.Word.Role;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Tells which of the usual operations a function of the user's is, from its normal form. */
final class WordReader {
  private final NormalFormReader reader;
  private final Node template;
  private final Local subject;
  private final List<Local> arguments = new ArrayList<>();
  private final Vec vec;
  private final List<Sort> moved = new ArrayList<>();

  private WordReader(
      NormalFormReader reader, List<Local> variables, Node call, Local subject, Vec vec) {
    this.reader = reader;
    this.template = Bind.fun(variables, call);
    this.subject = subject;
    this.vec = vec;
    for (Local variable : variables) {
      if (!variable.occursIn(subject.type())) {
        arguments.add(variable);
      }
    }
    vec.sorts().stream()
        .filter(sort -> !vec.get(sort).equals(Sigma.identity(sort)))
        .forEach(moved::add);
  }

  /** For the lemma that says what the function performs. */
  static Optional<Word> read(TypeKinds kinds, Node lemma) {
    Kernel kernel = kinds.kernel();
    List<Local> variables = kernel.typer().telescope(kernel.typeOf(lemma));
    List<Node> sides = kernel.typeOf(lemma.apply(variables)).args();
    NormalFormReader reader = Translation.of(kinds).reader();
    return sides.get(1).hasHead(Symbol.Nature.CONSTANT)
            && !sides.get(1).contains(Bind.class::isInstance)
            && reader.read(sides.get(2)) instanceof Term.Closure closure
            && closure.headAtom() instanceof Rigid rigid
            && rigid.key() instanceof Local subject
        ? new WordReader(reader, variables, sides.get(1), subject, closure.vec()).word()
        : Optional.empty();
  }

  private Optional<Word> word() {
    List<Local> others = new ArrayList<>(arguments);
    others.remove(subject);
    Optional<Word> found =
        moved.isEmpty() ? Optional.empty() : parallel(others).or(() -> single(null, others));
    for (Local cutoff : others) {
      if (found.isEmpty() && !moved.isEmpty() && reader.kinds().of(cutoff.type()).isIndex()) {
        found = single(cutoff, others.stream().filter(other -> !other.equals(cutoff)).toList());
      }
    }
    return found;
  }

  private Optional<Word> parallel(List<Local> functions) {
    List<Sort> variables = new ArrayList<>();
    Set<Form> forms = new HashSet<>();
    for (Local function : functions) {
      for (Sort sort : moved) {
        if (reader.read(function) instanceof Subst own) {
          boolean renames = own.sort() == Sort.INDEX;
          if (vec.get(sort).equals(renames ? Sigma.reindex(own, Sigma.identity(sort)) : own)) {
            variables.add(sort);
            forms.add(renames ? Form.RENAMING : Form.SUBSTITUTION);
          }
        }
      }
    }
    return variables.size() == functions.size() && variables.containsAll(moved) && forms.size() == 1
        ? word(forms.iterator().next(), null, variables, false)
        : Optional.empty();
  }

  private Optional<Word> single(@Nullable Local cutoff, List<Local> operands) {
    if (operands.size() > 1) {
      return Optional.empty();
    }
    Count k = cutoff == null ? Count.ZERO : Count.of((Term) reader.read(cutoff));
    Expr operand = operands.isEmpty() ? Count.ONE.term() : reader.read(operands.get(0));
    if (!(operand instanceof Term value)) {
      return Optional.empty();
    }
    if (value.sort() == Sort.INDEX) {
      boolean lifts =
          moved.stream()
              .allMatch(sort -> vec.get(sort).equals(Cutoffs.lift(sort, k, Count.of(value))));
      return lifts ? word(Form.LIFT, cutoff, moved, false) : Optional.empty();
    }
    Sort sort = moved.get(0);
    List<Cutoffs.Entry> entries = Cutoffs.entries(Sigma.drop(k, vec.get(sort)), true);
    if (moved.size() > 1
        || entries.size() != 1
        || !vec.get(sort).equals(Cutoffs.put(vec.get(sort), k, entries))
        || !k.within(Cutoffs.spared(vec.get(sort)))) {
      return Optional.empty();
    }
    Term entry = entries.get(0).value();
    boolean lifts =
        entry.equals(Sigma.apply(value, Vec.of(sort, Cutoffs.lift(sort, Count.ZERO, k))));
    return lifts || entry.equals(value)
        ? word(entries.get(0).isList() ? Form.LIST : Form.TERM, cutoff, moved, lifts)
        : Optional.empty();
  }

  private Optional<Word> word(
      Form form, @Nullable Local cutoff, List<Sort> variables, boolean lifts) {
    List<Role> roles = new ArrayList<>();
    for (Local argument : arguments) {
      roles.add(
          argument.equals(subject)
              ? Role.SUBJECT
              : argument.equals(cutoff) ? Role.CUTOFF : Role.OPERAND);
    }
    return Optional.of(new Word(template, form, roles, variables, lifts));
  }
}
