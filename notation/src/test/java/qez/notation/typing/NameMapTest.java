package qez.notation.typing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.TreeMap;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class NameMapTest {
  @Property(tries = 100, seed = "1")
  void agreesWithATreeMap(@ForAll List<@IntRange(max = 60) Integer> keys) {
    NameMap<Integer> map = new NameMap<>();
    TreeMap<String, Integer> model = new TreeMap<>();
    for (int i = 0; i < keys.size(); i++) {
      String key = "k" + keys.get(i);
      NameMap<Integer> longer = map.with(key, i);
      assertThat(map.get(key)).isEqualTo(model.put(key, i));
      map = longer;
    }
    assertThat(map.values()).containsExactlyElementsOf(model.values());
  }
}
