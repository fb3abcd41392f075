/**
 */
package dev.holdfast.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Block Diagram</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A reliability block diagram.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link dev.holdfast.model.BlockDiagram#getRoot <em>Root</em>}</li>
 * </ul>
 *
 * @see dev.holdfast.model.HoldfastPackage#getBlockDiagram()
 * @model
 * @generated
 */
public interface BlockDiagram extends Diagram {
	/**
	 * Returns the value of the '<em><b>Root</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Root</em>' containment reference.
	 * @see #setRoot(Block)
	 * @see dev.holdfast.model.HoldfastPackage#getBlockDiagram_Root()
	 * @model containment="true" required="true"
	 *        extendedMetaData="kind='element' name='block'"
	 * @generated
	 */
	Block getRoot();

	/**
	 * Sets the value of the '{@link dev.holdfast.model.BlockDiagram#getRoot <em>Root</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Root</em>' containment reference.
	 * @see #getRoot()
	 * @generated
	 */
	void setRoot(Block value);

} // BlockDiagram
