/**
 */
package dev.holdfast.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Block</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A part of a block diagram that either works or has failed.
 * <!-- end-model-doc -->
 *
 *
 * @see dev.holdfast.model.HoldfastPackage#getBlock()
 * @model abstract="true"
 * @generated
 */
public interface Block extends Pinnable {
} // Block
