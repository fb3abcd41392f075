package org.eclipse.jface.util;

/** GEF 3.2 links to this class, which JFace no longer has. */
public final class Assert {
    private Assert() {}

    /** Throws if the object is null. */
    public static void isNotNull(Object object) {
        org.eclipse.core.runtime.Assert.isNotNull(object);
    }

    /** Throws with the message if the object is null. */
    public static void isNotNull(Object object, String message) {
        org.eclipse.core.runtime.Assert.isNotNull(object, message);
    }

    /** Throws unless the condition holds. */
    public static boolean isTrue(boolean condition) {
        return org.eclipse.core.runtime.Assert.isTrue(condition);
    }

    /** Throws with the message unless the condition holds. */
    public static boolean isTrue(boolean condition, String message) {
        return org.eclipse.core.runtime.Assert.isTrue(condition, message);
    }
}
