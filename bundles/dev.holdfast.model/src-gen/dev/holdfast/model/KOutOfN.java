/**
 */
package dev.holdfast.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>KOut Of N</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * Works while at least k members and the voter, if any, work.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link dev.holdfast.model.KOutOfN#getK <em>K</em>}</li>
 *   <li>{@link dev.holdfast.model.KOutOfN#getVoter <em>Voter</em>}</li>
 *   <li>{@link dev.holdfast.model.KOutOfN#isReconfiguration <em>Reconfiguration</em>}</li>
 * </ul>
 *
 * @see dev.holdfast.model.HoldfastPackage#getKOutOfN()
 * @model
 * @generated
 */
public interface KOutOfN extends Group {
	/**
	 * Returns the value of the '<em><b>K</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>K</em>' attribute.
	 * @see #setK(Integer)
	 * @see dev.holdfast.model.HoldfastPackage#getKOutOfN_K()
	 * @model required="true"
	 * @generated
	 */
	Integer getK();

	/**
	 * Sets the value of the '{@link dev.holdfast.model.KOutOfN#getK <em>K</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>K</em>' attribute.
	 * @see #getK()
	 * @generated
	 */
	void setK(Integer value);

	/**
	 * Returns the value of the '<em><b>Voter</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Voter</em>' reference.
	 * @see #setVoter(Component)
	 * @see dev.holdfast.model.HoldfastPackage#getKOutOfN_Voter()
	 * @model resolveProxies="false"
	 * @generated
	 */
	Component getVoter();

	/**
	 * Sets the value of the '{@link dev.holdfast.model.KOutOfN#getVoter <em>Voter</em>}' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Voter</em>' reference.
	 * @see #getVoter()
	 * @generated
	 */
	void setVoter(Component value);

	/**
	 * Returns the value of the '<em><b>Reconfiguration</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Whether the group carries on as a parallel group once fewer than k members remain.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Reconfiguration</em>' attribute.
	 * @see #setReconfiguration(boolean)
	 * @see dev.holdfast.model.HoldfastPackage#getKOutOfN_Reconfiguration()
	 * @model
	 * @generated
	 */
	boolean isReconfiguration();

	/**
	 * Sets the value of the '{@link dev.holdfast.model.KOutOfN#isReconfiguration <em>Reconfiguration</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Reconfiguration</em>' attribute.
	 * @see #isReconfiguration()
	 * @generated
	 */
	void setReconfiguration(boolean value);

} // KOutOfN
