package optigrade.core.report.page;

import freemarker.template.ObjectWrapper;
import freemarker.template.SimpleNumber;
import freemarker.template.SimpleScalar;
import freemarker.template.SimpleSequence;
import freemarker.template.TemplateBooleanModel;
import freemarker.template.TemplateHashModel;
import freemarker.template.TemplateModel;
import freemarker.template.TemplateModelException;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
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
  private final Map<Class<?>, Map<String, Field>> fields = new ConcurrentHashMap<>();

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

  /** Reads fields, not accessors, for each of which JDK 17 would generate a class. */
  private static Map<String, Field> fieldsOf(Class<?> type) {
    Map<String, Field> byName = new HashMap<>();
    for (Field field : type.getDeclaredFields()) {
      if (!Modifier.isStatic(field.getModifiers())) {
        field.setAccessible(true);
        byName.put(field.getName(), field);
      }
    }
    return byName;
  }

  private final class Components implements TemplateHashModel {
    private final Record record;
    private final Map<String, Field> byName;

    Components(Record record) {
      this.record = record;
      this.byName = fields.computeIfAbsent(record.getClass(), RecordWrapper::fieldsOf);
    }

    @Override
    public @Nullable TemplateModel get(String name) throws TemplateModelException {
      Field field = byName.get(name);
      try {
        return field == null ? null : wrap(field.get(record));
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
