/**
 */
package dev.holdfast.model;

import org.eclipse.emf.common.util.EList;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Diagram</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * The subject of an analysis.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link dev.holdfast.model.Diagram#getNotes <em>Notes</em>}</li>
 * </ul>
 *
 * @see dev.holdfast.model.HoldfastPackage#getDiagram()
 * @model abstract="true"
 * @generated
 */
public interface Diagram extends Element {
	/**
	 * Returns the value of the '<em><b>Notes</b></em>' containment reference list.
	 * The list contents are of type {@link dev.holdfast.model.Note}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Notes</em>' containment reference list.
	 * @see dev.holdfast.model.HoldfastPackage#getDiagram_Notes()
	 * @model containment="true"
	 *        extendedMetaData="kind='element' name='note'"
	 * @generated
	 */
	EList<Note> getNotes();

} // Diagram
