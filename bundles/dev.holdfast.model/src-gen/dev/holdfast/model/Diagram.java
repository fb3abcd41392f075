/**
 */
package dev.holdfast.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Diagram</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * The subject of an analysis.
 * <!-- end-model-doc -->
 *
 *
 * @see dev.holdfast.model.HoldfastPackage#getDiagram()
 * @model abstract="true"
 * @generated
 */
public interface Diagram extends Element {
} // Diagram
