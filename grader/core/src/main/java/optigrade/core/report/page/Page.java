package optigrade.core.report.page;

import freemarker.cache.ClassTemplateLoader;
import freemarker.template.Configuration;
import freemarker.template.Template;
import freemarker.template.TemplateException;
import freemarker.template.TemplateExceptionHandler;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.Locale;
import java.util.Objects;

/**
 * One self-contained HTML page. Its template escapes every value, and its content security policy
 * allows its own style and script and nothing else. Threads may share it.
 */
public final class Page {
  /** What a template sees: {@code page} is the model. */
  private record Root(Record page, String policy, String style, String script) {}

  private final Template template;
  private final String style;
  private final String script;
  private final String policy;

  /**
   * Loads NAME.ftlh, NAME.css and, if there is one, NAME.js from beside a class.
   *
   * @param moreStyle rules that are generated, to follow those of the files
   */
  public Page(Class<?> owner, String name, String moreStyle) {
    style = resource(Page.class, "page.css") + resource(owner, name + ".css") + moreStyle;
    script = owner.getResource(name + ".js") == null ? "" : resource(owner, name + ".js");
    policy =
        "default-src 'none'; base-uri 'none'; form-action 'none'; img-src data:; style-src "
            + hash(style)
            + (script.isEmpty() ? "" : "; script-src " + hash(script));
    Configuration configuration = new Configuration(Configuration.VERSION_2_3_35);
    configuration.setTemplateLoader(new ClassTemplateLoader(owner, ""));
    configuration.setObjectWrapper(new RecordWrapper());
    configuration.setDefaultEncoding("UTF-8");
    configuration.setLocale(Locale.ROOT);
    configuration.setLocalizedLookup(false);
    configuration.setNumberFormat("c");
    configuration.setTemplateUpdateDelayMilliseconds(Long.MAX_VALUE);
    configuration.setTemplateExceptionHandler(TemplateExceptionHandler.RETHROW_HANDLER);
    configuration.setLogTemplateExceptions(false);
    try {
      template = configuration.getTemplate(name + ".ftlh");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns the page in UTF-8. */
  public byte[] fill(Record model) {
    StringWriter html = new StringWriter(1 << 16);
    try {
      template.process(new Root(model, policy, style, script), html);
    } catch (TemplateException | IOException e) {
      throw new IllegalStateException("Cannot fill " + template.getName(), e);
    }
    return html.toString().getBytes(StandardCharsets.UTF_8);
  }

  private static String resource(Class<?> owner, String name) {
    try (InputStream in = Objects.requireNonNull(owner.getResourceAsStream(name), name)) {
      return Visible.of(new String(in.readAllBytes(), StandardCharsets.UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String hash(String source) {
    try {
      byte[] digest =
          MessageDigest.getInstance("SHA-256").digest(source.getBytes(StandardCharsets.UTF_8));
      return "'sha256-" + Base64.getEncoder().encodeToString(digest) + "'";
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every JDK has SHA-256", e);
    }
  }
}
