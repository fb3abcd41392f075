package dev.holdfast.architecture;

import static org.objectweb.asm.Opcodes.ACC_ABSTRACT;
import static org.objectweb.asm.Opcodes.ACC_BRIDGE;
import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_INTERFACE;
import static org.objectweb.asm.Opcodes.ACC_PROTECTED;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ACC_SYNTHETIC;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.signature.SignatureReader;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.util.TraceSignatureVisitor;

/**
 * The lines of an {@link ApiListing} that are about types, after chapter 13 of the Java Language Specification. A type
 * lists what it inherits too, so a member may move up. Type arguments count, since a caller casts to them.
 */
final class TypeListing {
    private static final String CONSTRUCTOR = "<init>";

    private final Map<String, ClassNode> types = new HashMap<>();

    /** Takes in every class below the folder. */
    void read(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file :
                    files.filter(each -> each.toString().endsWith(".class")).toList()) {
                ClassNode type = new ClassNode();
                new ClassReader(Files.readAllBytes(file)).accept(type, ClassReader.SKIP_CODE);
                types.put(type.name, type);
            }
        }
    }

    /** The facts about the visible types of those packages. */
    List<String> lines(Set<String> packages) {
        List<String> lines = new ArrayList<>();
        for (ClassNode type : types.values()) {
            if (isApi(type, packages)) {
                facts(type, packages).forEach(fact -> lines.add(dotted(type.name) + fact));
            }
        }
        return lines;
    }

    private boolean isApi(ClassNode type, Set<String> packages) {
        String outer = type.name.substring(0, Math.max(0, type.name.lastIndexOf('$')));
        return has(type.access, ACC_PUBLIC)
                && packages.contains(dotted(type.name.substring(0, Math.max(0, type.name.lastIndexOf('/')))))
                && (!types.containsKey(outer) || isApi(types.get(outer), packages));
    }

    private List<String> facts(ClassNode type, Set<String> packages) {
        List<String> facts = new ArrayList<>();
        boolean isInterface = has(type.access, ACC_INTERFACE);
        boolean constructible = type.methods.stream().anyMatch(m -> m.name.equals(CONSTRUCTOR) && visible(m.access));
        boolean open =
                !has(type.access, ACC_FINAL) && type.permittedSubclasses == null && (isInterface || constructible);
        facts.add(isInterface ? " is an interface" : " is a class");
        if (open) {
            facts.add(ApiListing.OPEN);
        }
        if (constructible && !has(type.access, ACC_ABSTRACT)) {
            facts.add(" is concrete");
        }
        Set<String> seen = new HashSet<>();
        for (String name : lineage(type.name)) {
            ClassNode owner = types.get(name);
            if (owner != type && !name.equals("java/lang/Object") && (owner == null || isApi(owner, packages))) {
                facts.add(" extends " + dotted(name));
            }
            if (owner == null) {
                continue;
            }
            owner.fields.stream().filter(field -> visible(field.access)).forEach(field -> add(field, facts));
            for (MethodNode method : owner.methods) {
                boolean inherited = !method.name.equals(CONSTRUCTOR)
                        && !(has(owner.access, ACC_INTERFACE) && has(method.access, ACC_STATIC));
                if (visible(method.access) && (owner == type || inherited) && seen.add(method.name + method.desc)) {
                    add(method, open, facts);
                }
            }
        }
        return facts;
    }

    /** The type, its superclasses and then its interfaces: the order in which a method is looked up. */
    private List<String> lineage(String name) {
        List<String> lineage = new ArrayList<>();
        for (String each = name; each != null; each = types.containsKey(each) ? types.get(each).superName : null) {
            lineage.add(each);
        }
        for (int i = 0; i < lineage.size(); i++) {
            if (types.containsKey(lineage.get(i))) {
                lineage.addAll(types.get(lineage.get(i)).interfaces);
            }
        }
        return lineage;
    }

    private static void add(FieldNode field, List<String> facts) {
        TraceSignatureVisitor text = new TraceSignatureVisitor(0);
        new SignatureReader(field.signature == null ? field.desc : field.signature).acceptType(text);
        String declaration = brief(text.getDeclaration()) + " " + field.name;
        facts.add(" has " + modifiers(field.access) + declaration
                + (field.value == null ? "" : " = `" + field.value + "`"));
        if (!has(field.access, ACC_FINAL)) {
            facts.add(" lets plug-ins set " + field.name);
        }
    }

    private static void add(MethodNode method, boolean open, List<String> facts) {
        if (Set.of("toString()Ljava/lang/String;", "hashCode()I", "equals(Ljava/lang/Object;)Z")
                .contains(method.name + method.desc)) {
            return;
        }
        TraceSignatureVisitor text = new TraceSignatureVisitor(0);
        new SignatureReader(method.signature == null ? method.desc : method.signature).accept(text);
        boolean constructor = method.name.equals(CONSTRUCTOR);
        String declaration =
                brief((constructor ? "new" : text.getReturnType() + " " + method.name) + text.getDeclaration());
        facts.add(" has " + modifiers(method.access) + declaration);
        if (open && !constructor && !has(method.access, ACC_FINAL | ACC_STATIC)) {
            facts.add(" lets plug-ins override " + declaration);
        }
        if (open && has(method.access, ACC_ABSTRACT)) {
            facts.add(ApiListing.DEMANDS + declaration);
        }
    }

    private static String modifiers(int access) {
        return (has(access, ACC_PROTECTED) ? "protected " : "") + (has(access, ACC_STATIC) ? "static " : "");
    }

    private static boolean visible(int access) {
        return has(access, ACC_PUBLIC | ACC_PROTECTED) && (!has(access, ACC_SYNTHETIC) || has(access, ACC_BRIDGE));
    }

    private static boolean has(int access, int flags) {
        return (access & flags) != 0;
    }

    private static String dotted(String name) {
        return name.replace('/', '.');
    }

    private static String brief(String declaration) {
        return declaration.replaceAll("java\\.(lang|util)\\.(?=[A-Z])", "");
    }
}
