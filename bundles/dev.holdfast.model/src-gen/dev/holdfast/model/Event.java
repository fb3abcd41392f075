/**
 */
package dev.holdfast.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Event</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * Something that has either happened or not.
 * <!-- end-model-doc -->
 *
 *
 * @see dev.holdfast.model.HoldfastPackage#getEvent()
 * @model abstract="true"
 * @generated
 */
public interface Event extends Pinnable {
} // Event
