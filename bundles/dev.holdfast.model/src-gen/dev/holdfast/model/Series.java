/**
 */
package dev.holdfast.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Series</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * Works while all members work.
 * <!-- end-model-doc -->
 *
 *
 * @see dev.holdfast.model.HoldfastPackage#getSeries()
 * @model
 * @generated
 */
public interface Series extends Group {
} // Series
