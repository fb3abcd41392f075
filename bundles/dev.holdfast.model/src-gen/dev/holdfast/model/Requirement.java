/**
 */
package dev.holdfast.model;

import org.eclipse.emf.ecore.EObject;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Requirement</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * Bounds that a measure of the result must keep.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link dev.holdfast.model.Requirement#getMeasure <em>Measure</em>}</li>
 *   <li>{@link dev.holdfast.model.Requirement#getAtLeast <em>At Least</em>}</li>
 *   <li>{@link dev.holdfast.model.Requirement#getAtMost <em>At Most</em>}</li>
 * </ul>
 *
 * @see dev.holdfast.model.HoldfastPackage#getRequirement()
 * @model
 * @generated
 */
public interface Requirement extends EObject {
	/**
	 * Returns the value of the '<em><b>Measure</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Measure</em>' attribute.
	 * @see #setMeasure(String)
	 * @see dev.holdfast.model.HoldfastPackage#getRequirement_Measure()
	 * @model required="true"
	 * @generated
	 */
	String getMeasure();

	/**
	 * Sets the value of the '{@link dev.holdfast.model.Requirement#getMeasure <em>Measure</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Measure</em>' attribute.
	 * @see #getMeasure()
	 * @generated
	 */
	void setMeasure(String value);

	/**
	 * Returns the value of the '<em><b>At Least</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>At Least</em>' attribute.
	 * @see #setAtLeast(String)
	 * @see dev.holdfast.model.HoldfastPackage#getRequirement_AtLeast()
	 * @model dataType="dev.holdfast.model.QuantityText"
	 * @generated
	 */
	String getAtLeast();

	/**
	 * Sets the value of the '{@link dev.holdfast.model.Requirement#getAtLeast <em>At Least</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>At Least</em>' attribute.
	 * @see #getAtLeast()
	 * @generated
	 */
	void setAtLeast(String value);

	/**
	 * Returns the value of the '<em><b>At Most</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>At Most</em>' attribute.
	 * @see #setAtMost(String)
	 * @see dev.holdfast.model.HoldfastPackage#getRequirement_AtMost()
	 * @model dataType="dev.holdfast.model.QuantityText"
	 * @generated
	 */
	String getAtMost();

	/**
	 * Sets the value of the '{@link dev.holdfast.model.Requirement#getAtMost <em>At Most</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>At Most</em>' attribute.
	 * @see #getAtMost()
	 * @generated
	 */
	void setAtMost(String value);

} // Requirement
