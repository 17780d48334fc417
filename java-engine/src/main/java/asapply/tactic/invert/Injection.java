package asapply.tactic.invert;

import asapply.rocq.kernel.Bind;
import asapply.rocq.kernel.Kernel;
import asapply.rocq.kernel.Local;
import asapply.rocq.kernel.Node;
import asapply.rocq.kernel.Reducer;
import asapply.rocq.kernel.Symbol;
import asapply.rocq.prove.Equalities;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Takes an equation between constructors apart. Rocq's {@code injection} would also simplify the
 * parts, and so leave instances and bare fixpoints where the user expects substitutions.
 */
public final class Injection {
  /** An equation between two parts, and its proof. */
  public record Part(Node left, Node right, Node proof) {}

  private final Kernel kernel;

  public Injection(Kernel kernel) {
    this.kernel = kernel;
  }

  /** The equations between the outermost parts that differ. The sides must not clash. */
  public List<Part> parts(Part whole) {
    if (kernel.convertible(whole.left(), whole.right())) {
      return List.of();
    }
    Node left = kernel.reducer().whnf(whole.left());
    Node right = kernel.reducer().whnf(whole.right());
    if (!isInjective(left) || !left.head().equals(right.head())) {
      return List.of(whole);
    }
    Node type = kernel.typeOf(left);
    List<Part> parts = new ArrayList<>();
    for (int i = 0; i < Reducer.fields(left).size(); i++) {
      Node a = Reducer.fields(left).get(i);
      Node proof =
          kernel
              .law("congr1")
              .apply(kernel.typeOf(a), type, projection(left, i), left, right, whole.proof());
      parts.addAll(parts(new Part(a, Reducer.fields(right).get(i), proof)));
    }
    return parts;
  }

  /** Whether it is a constructor whose type has no indices, and whose fields are independent. */
  public boolean isInjective(Node term) {
    if (!CaseSplits.isConstructed(term)) {
      return false;
    }
    Node signature = kernel.typeOf(term.head().apply(Reducer.parameters(term)));
    for (; signature instanceof Bind field; signature = field.open(field.variable())) {
      if (field.dependent()) {
        return false;
      }
    }
    return isData(term);
  }

  /** The equation between the second components of pairs over one index. */
  public Optional<Part> unpacked(Part whole) {
    List<Node> a = whole.left().args();
    List<Node> b = whole.right().args();
    if (!whole.left().isStandard("existT")
        || !whole.right().isStandard("existT")
        || !isCounted(a.get(0))
        || !kernel.convertible(a.get(2), b.get(2))) {
      return Optional.empty();
    }
    return sameIndex(a.get(0))
        .map(law -> law.apply(a.get(1), a.get(2), a.get(3), b.get(3), whole.proof()))
        .map(proof -> new Part(a.get(3), b.get(3), proof));
  }

  /** Whether the type is that of numbers, or lists its values. */
  public boolean isCounted(Node type) {
    List<Node> values = kernel.constructors(type);
    return kernel.reducer().whnf(type).isStandard("nat")
        || (!values.isEmpty()
            && isData(values.get(0))
            && values.stream()
                .allMatch(each -> kernel.typer().asProduct(kernel.typeOf(each)) == null));
  }

  /** The law of Pairs.v for a counted type. The values of a finite one are numbered. */
  private Optional<Node> sameIndex(Node type) {
    boolean numbers = kernel.reducer().whnf(type).isStandard("nat");
    Node law =
        kernel.environment().lookup("AsApply.Pairs." + (numbers ? "same_scope" : "same_index"));
    if (law == null || numbers) {
      return Optional.ofNullable(law);
    }
    Bind coding = kernel.typer().product(kernel.typeOf(law.apply(type)));
    Node nat = kernel.typer().product(coding.domain()).body();
    List<Node> values = kernel.constructors(type);
    List<Node> codes = new ArrayList<>(List.of(kernel.constructors(nat).get(0)));
    Node decode = Bind.fun(Local.fresh("n", nat), values.get(values.size() - 1));
    for (int i = values.size() - 2; i >= 0; i--) {
      codes.add(kernel.constructors(nat).get(1).apply(codes.get(codes.size() - 1)));
      Local n = Local.fresh("n", nat);
      decode =
          Bind.fun(n, kernel.cases(n, Local.fresh("", nat), type, List.of(values.get(i), decode)));
    }
    Local index = Local.fresh("i", type);
    Node code = Bind.fun(index, kernel.cases(index, Local.fresh("", type), nat, codes));
    Node back = new Equalities(kernel).statement(decode.apply(code.apply(index)), index);
    List<Node> proofs = values.stream().map(each -> kernel.law("refl").apply(type, each)).toList();
    return Optional.of(
        law.apply(type, code, decode, Bind.fun(index, kernel.cases(index, index, back, proofs))));
  }

  /** Whether its type is inductive, has no indices, and is no proposition. */
  public boolean isData(Node term) {
    Node type = kernel.reducer().whnf(kernel.typeOf(term));
    return type.hasHead(Symbol.Nature.INDUCTIVE)
        && Reducer.fields(type).isEmpty()
        && !kernel.typer().isProposition(type);
  }

  /** The function that gives a field of this constructor, and the sample's for any other. */
  private Node projection(Node sample, int position) {
    Node otherwise = Reducer.fields(sample).get(position);
    Local whole = Local.fresh("t", kernel.typeOf(sample));
    List<Node> branches = new ArrayList<>();
    for (Node constructor : kernel.constructors(whole.type())) {
      List<Local> fields = kernel.typer().telescope(kernel.typeOf(constructor));
      boolean same = constructor.head().equals(sample.head());
      branches.add(Bind.fun(fields, same ? fields.get(position) : otherwise));
    }
    Node cases =
        kernel.cases(whole, Local.fresh("", whole.type()), kernel.typeOf(otherwise), branches);
    return Bind.fun(whole, cases);
  }
}
