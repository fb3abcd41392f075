/**
 */
package dev.holdfast.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Copies</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * Independent copies of a block. Each is a member of the enclosing group; outside a group they are in series.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link dev.holdfast.model.Copies#getUnit <em>Unit</em>}</li>
 * </ul>
 *
 * @see dev.holdfast.model.HoldfastPackage#getCopies()
 * @model
 * @generated
 */
public interface Copies extends Block, Multiple {
	/**
	 * Returns the value of the '<em><b>Unit</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Unit</em>' containment reference.
	 * @see #setUnit(Block)
	 * @see dev.holdfast.model.HoldfastPackage#getCopies_Unit()
	 * @model containment="true" required="true"
	 *        extendedMetaData="kind='element' name='block'"
	 * @generated
	 */
	Block getUnit();

	/**
	 * Sets the value of the '{@link dev.holdfast.model.Copies#getUnit <em>Unit</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Unit</em>' containment reference.
	 * @see #getUnit()
	 * @generated
	 */
	void setUnit(Block value);

} // Copies
