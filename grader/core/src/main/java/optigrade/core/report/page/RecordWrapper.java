package optigrade.core.report.page;

import freemarker.template.ObjectWrapper;
import freemarker.template.SimpleNumber;
import freemarker.template.SimpleScalar;
import freemarker.template.SimpleSequence;
import freemarker.template.TemplateBooleanModel;
import freemarker.template.TemplateHashModel;
import freemarker.template.TemplateModel;
import freemarker.template.TemplateModelException;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Shows a template the components of records, lists, text and whole numbers, and nothing else. It
 * spares a short run the start-up of FreeMarker's bean introspection, and no text gets past it
 * without being made {@link Visible}.
 */
final class RecordWrapper implements ObjectWrapper {
  private final Map<Class<?>, Map<String, Method>> accessors = new ConcurrentHashMap<>();

  @Override
  public @Nullable TemplateModel wrap(@Nullable Object value) throws TemplateModelException {
    if (value == null || value instanceof TemplateModel) {
      return (TemplateModel) value;
    }
    if (value instanceof String text) {
      return new SimpleScalar(Visible.of(text));
    }
    if (value instanceof Integer number) {
      return new SimpleNumber(number);
    }
    if (value instanceof Boolean flag) {
      return flag ? TemplateBooleanModel.TRUE : TemplateBooleanModel.FALSE;
    }
    if (value instanceof Enum<?> constant) {
      return new SimpleScalar(constant.name().toLowerCase(Locale.ROOT).replace('_', '-'));
    }
    if (value instanceof List<?> list) {
      return new SimpleSequence(list, this);
    }
    if (value instanceof Record record) {
      return new Components(record);
    }
    throw new TemplateModelException("A template cannot show a " + value.getClass().getName());
  }

  private static Map<String, Method> accessorsOf(Class<?> type) {
    Map<String, Method> byName = new HashMap<>();
    for (RecordComponent component : type.getRecordComponents()) {
      Method accessor = component.getAccessor();
      accessor.setAccessible(true);
      byName.put(component.getName(), accessor);
    }
    return byName;
  }

  private final class Components implements TemplateHashModel {
    private final Record record;
    private final Map<String, Method> byName;

    Components(Record record) {
      this.record = record;
      this.byName = accessors.computeIfAbsent(record.getClass(), RecordWrapper::accessorsOf);
    }

    @Override
    public @Nullable TemplateModel get(String name) throws TemplateModelException {
      Method accessor = byName.get(name);
      try {
        return accessor == null ? null : wrap(accessor.invoke(record));
      } catch (ReflectiveOperationException e) {
        throw new TemplateModelException(e);
      }
    }

    @Override
    public boolean isEmpty() {
      return byName.isEmpty();
    }
  }
}
