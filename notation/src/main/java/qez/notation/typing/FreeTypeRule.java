package qez.notation.typing;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import qez.kernel.Constant;
import qez.kernel.FreeType;
import qez.kernel.Term;
import qez.kernel.Terms;
import qez.kernel.Theory;
import qez.notation.tree.Name;
import qez.notation.tree.Paragraph;
import qez.notation.tree.Phrase;

/** A group of free types. A constructor's domain sees the group's types, but not its branches. */
final class FreeTypeRule implements ParagraphRule {
  private record Branch(Local name, @Nullable Draft domain) {}

  private record Member(Local set, List<Paragraph.Branch> written, List<Branch> branches) {}

  private final Inference in;
  private final List<Member> members = new ArrayList<>();

  FreeTypeRule(Inference in, List<Paragraph.FreeType> types) {
    this.in = in;
    for (Paragraph.FreeType type : types) {
      members.add(
          new Member(GivenRule.newSet(in, type.name()), type.branches(), new ArrayList<>()));
    }
  }

  @Override
  public void infer(Scope outer, List<Term> formals) {
    Map<String, Local> sets = new LinkedHashMap<>();
    for (Member member : members) {
      sets.put(member.set.name, member.set);
    }
    Scope scope = outer.with(sets, false);
    for (Member member : members) {
      member.branches.clear();
      for (Paragraph.Branch branch : member.written) {
        member.branches.add(branch(branch, member.set.type.part(0), scope));
      }
    }
  }

  private Branch branch(Paragraph.Branch branch, Inferred type, Scope scope) {
    Name name = branch.name();
    Phrase written = branch.domain();
    if (written == null) {
      return new Branch(new Local(name.text(), name.span(), type), null);
    }
    Draft domain = Expressions.infer(in, written, scope);
    Inferred argument = in.members(written.span(), "the domain of " + name, domain.type());
    Inferred function = Inferred.power(Inferred.pair(argument, type));
    return new Branch(new Local(name.text(), name.span(), function), domain);
  }

  @Override
  public List<Local> declared() {
    List<Local> names = new ArrayList<>();
    for (Member member : members) {
      names.add(member.set);
      for (Branch branch : member.branches) {
        names.add(branch.name);
      }
    }
    return names;
  }

  @Override
  public Checked define(Addition addition) {
    List<FreeType> group = new ArrayList<>();
    for (Member member : members) {
      List<FreeType.Branch> branches = new ArrayList<>();
      for (Branch branch : member.branches) {
        Constant constant =
            Constant.declare(branch.name.name, List.of(), branch.name.type.toType());
        Draft domain = branch.domain;
        branches.add(new FreeType.Branch(constant, domain == null ? null : addition.build(domain)));
      }
      group.add(new FreeType(member.set.type.toType().element(), branches));
    }
    Theory after = addition.before().freeTypes(addition.title, group);
    Iterator<Local> names = declared().iterator();
    for (FreeType type : group) {
      addition.declare(names.next(), after, Terms.given(type.type()));
      for (FreeType.Branch branch : type.branches()) {
        addition.declare(names.next(), after, branch.term());
      }
    }
    return new Checked.FreeTypes(addition.site(after), List.copyOf(group));
  }
}
