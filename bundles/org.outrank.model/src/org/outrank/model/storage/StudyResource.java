package org.outrank.model.storage;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EFactory;
import org.eclipse.emf.ecore.xmi.XMLHelper;
import org.eclipse.emf.ecore.xmi.impl.XMIHelperImpl;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceImpl;
import org.jspecify.annotations.Nullable;
import org.xml.sax.InputSource;

/** The XMI form of a study. Every object has an id of its own, so that a diagram's references outlive edits. */
public class StudyResource extends XMIResourceImpl {
    private @Nullable FileStamp origin;

    public StudyResource(URI uri) {
        super(uri);
        setEncoding(StandardCharsets.UTF_8.name());
        // A file must not change its meaning when a later release changes a default.
        getDefaultSaveOptions().put(OPTION_KEEP_DEFAULT_CONTENT, true);
        getDefaultSaveOptions().put(OPTION_LINE_DELIMITER, "\n");
    }

    @Override
    public void doLoad(InputStream in, Map<?, ?> options) throws IOException {
        doLoad(new InputSource(in), options);
    }

    @Override
    public void doLoad(InputSource source, Map<?, ?> options) throws IOException {
        new StudyReader().read(source, this);
    }

    @Override
    protected XMLHelper createXMLHelper() {
        return new XMIHelperImpl(this) {
            @Override
            public String convertToString(EFactory factory, EDataType type, Object value) {
                return value instanceof String text
                        ? XmlText.encode(text)
                        : super.convertToString(factory, type, value);
            }
        };
    }

    @Override
    protected boolean useUUIDs() {
        return true;
    }

    @Nullable
    FileStamp origin() {
        return origin;
    }

    void setOrigin(FileStamp stamp) {
        origin = stamp;
    }
}
