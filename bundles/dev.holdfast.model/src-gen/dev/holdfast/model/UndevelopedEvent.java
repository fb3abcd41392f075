/**
 */
package dev.holdfast.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Undeveloped Event</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A basic event whose causes are left unexamined.
 * <!-- end-model-doc -->
 *
 *
 * @see dev.holdfast.model.HoldfastPackage#getUndevelopedEvent()
 * @model
 * @generated
 */
public interface UndevelopedEvent extends BasicEvent {
} // UndevelopedEvent
